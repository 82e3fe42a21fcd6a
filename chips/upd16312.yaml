format: 2
name: uPD16312
extends: pt6312
maker: NEC
source:
  basis: drivers
  title: The first page of the µPD16312 datasheet, and the sources of PT6312

inferred:
  - The first page gives the same sizes as PT6312 has. All else is taken from that chip.
