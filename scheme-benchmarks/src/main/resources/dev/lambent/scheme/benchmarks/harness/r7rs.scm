(import (scheme base) (scheme char) (scheme cxr) (scheme inexact) (scheme lazy) (scheme read)
        (scheme time) (scheme write))
