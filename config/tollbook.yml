# Every setting is optional. docs/configuration.md describes them all.

# Sets the month of access records, and the zone of times that a switch writes with no offset.
time_zone: America/New_York

# sources:
#   - name: tandem
#     files: tandem-*.csv
#     zone: UTC

# limits:
#   max_suspense: 0.5%
