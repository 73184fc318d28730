# Example alert rules. They work on the metrics from the console and on those from the textfile.
groups:
  - name: tollbook
    rules:
      - alert: TollbookNightMissed
        expr: time() - tollbook_last_success_timestamp_seconds > 26 * 3600 or absent(tollbook_last_success_timestamp_seconds)
        for: 15m
        annotations:
          summary: No run has completed for over a day. See 'tollbook jobs list'.

      - alert: TollbookJobFailed
        expr: tollbook_jobs_unfinished > 0
        for: 5m
        annotations:
          summary: A job failed or was killed. 'tollbook jobs list' says why, and how to carry on.

      - alert: TollbookNoRecords
        expr: sum without (status) (tollbook_last_run_records) == 0
        for: 15m
        annotations:
          summary: The last run read no records. Check that the switches' files reach the inbox.

      - alert: TollbookSuspenseHigh
        expr: >-
          tollbook_last_run_records{status="suspended"}
          > ignoring (status) 0.005 * sum without (status) (tollbook_last_run_records)
        annotations:
          summary: Over 0.5% of the last run's records were suspended. See 'tollbook suspense list'.

      - alert: TollbookSuspenseBacklog
        expr: sum without (reason) (tollbook_suspense_records) > 10000
        for: 3d
        annotations:
          summary: Over 10,000 records have been in suspense for three days.
