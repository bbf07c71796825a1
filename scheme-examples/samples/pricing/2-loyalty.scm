;; 1% off for each year as a customer, up to 5%.
(- (percent (min 5 (ref order 'loyal-years)) total))
