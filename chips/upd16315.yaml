format: 2
name: uPD16315
extends: pt6315
maker: NEC
source:
  basis: drivers
  title: The first page of the µPD16315 datasheet, and the sources of PT6315

inferred:
  - The first page gives the same sizes as PT6315 has. All else is taken from that chip.
