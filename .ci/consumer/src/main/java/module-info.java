module consumer {
  requires dev.lambent.scheme.jsr223;
}
