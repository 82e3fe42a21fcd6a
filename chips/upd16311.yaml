format: 2
name: uPD16311
extends: pt6311
maker: NEC
source:
  basis: drivers
  title: The first page of the µPD16311 datasheet, and the sources of PT6311

inferred:
  - The first page gives the same sizes as PT6311 has. All else is taken from that chip.
