# Every setting is optional. docs/configuration.md describes them all.

# Sets the month of access records, and the zone of times that a switch writes with no offset.
time_zone: America/New_York

# The first whose pattern fits a file applies to it. These are for the samples; docs/sources.md has every key.
sources:
  - name: office-pbx
    files: sample-cdrs/asterisk/*
    format: asterisk
    zone: UTC  # A stock Asterisk writes GMT.
    dial_prefix: 9
    extensions: {101: 3045300101, 102: 3045300102}
  - name: other-samples
    files: sample-cdrs/*/*
    zone: UTC

# limits:
#   max_suspense: 0.5%
#   max_duration: 43200

# nightly:
#   inboxes: [inbox]
#   archive: archive
