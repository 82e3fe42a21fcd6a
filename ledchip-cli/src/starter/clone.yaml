# yaml-language-server: $schema=SCHEMA
name: NAME
extends: PARENT

# These are never inherited. The manual's page "Chip format" lists every field.
# maker:
# source:
#   basis: datasheet
#   title: NAME datasheet, version
# sequences:
#   start_up:
#     bytes: the frames of the datasheet's flow chart, in hex, with | between them

# The rest is inherited. Hold it against the datasheet, state what differs, and delete the
# comments. Maps merge, lists replace, and `none` removes.
