# Every setting is optional. docs/invoices.md describes them all. The company is fictitious.

issuer:
  name: Sample Telephone Company
  address: 100 Sample Street | Moorefield, WV 26836
  contact:
    - 304-555-0100
    - billing@example.com

remit_to:
  address: PO Box 100 | Moorefield, WV 26836

note: Please write your account number on your check.

# Days from the bill date: armstrong §2.5.2, and the same in citizens, citynet and fibernet.
due_days: 30
tariffs:
  hardy: {due_days: 0}      # Its bills are due when rendered.
