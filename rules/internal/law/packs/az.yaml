version: 1
name: Arizona
jurisdiction: AZ
entries:
  - kind: notice-period
    citation: A.R.S. 40-367
    read: recalled
    binds: {services: [electric, gas, water]}
    days: 30

  - kind: notice-period
    citation: A.R.S. 40-367
    read: recalled
    binds: {services: telephone, changes: [increase, terms, new, text, correction]}
    days: 30
    remark: A competitive price that stays within its tariffed maximum needs only concurrent notice.

  - kind: notice-period
    citation: A.R.S. 40-367
    read: recalled
    binds: {services: telephone, classes: incumbent, changes: reduction}
    days: 30

  - kind: notice-period
    citation: A.A.C. R14-2-1109
    read: recalled
    binds: {services: telephone, classes: competitive, changes: reduction}
    days: 0

  - kind: approval
    citation: A.R.S. 40-250(A)
    edition: undated copy
    read: excerpt
    binds: {services: [electric, gas, water], changes: increase}
    advisory: true
    remark: The commission must find that the increase is justified.

  - kind: reminder
    citation: A.R.S. 40-250; A.A.C. R14-2-1110
    edition: copy of 2024-09-20
    read: excerpt
    binds: {services: telephone}
    says: >-
      An increase needs the commission's finding that it is justified. To raise the maximum rate of a competitive
      service, apply with reasons, the added revenue and an affidavit of notice to customers.

  - kind: maximum-rates
    citation: A.A.C. R14-2-1104(A)(3)
    edition: undated copy
    read: excerpt
    binds: {services: telephone, classes: competitive}

  - kind: reminder
    citation: A.A.C. R14-2-1115(C)
    edition: copy of 2024-09-20
    read: excerpt
    binds: {services: telephone, classes: competitive}
    says: >-
      Current prices are kept on file. A contract is filed within 5 business days of signing, or 5 business days
      before it takes effect if it includes a noncompetitive service.

  - kind: reminder
    citation: A.R.S. 40-367
    read: recalled
    binds: {services: [telephone, electric, gas, water]}
    says: Each change is marked with a character.

  - kind: payment-period
    citation: A.A.C. R14-2-508(C)
    edition: copy of 2024-09-20
    read: excerpt
    binds: {services: [local, interexchange]}
    days: 15

  - kind: reminder
    citation: A.A.C. R14-2-503(B), -508, -509
    edition: copy of 2024-09-20
    read: excerpt
    binds: {services: [local, interexchange]}
    says: >-
      Bills are monthly, and service may end no sooner than 22 days after one is mailed. It may not end over
      unregulated charges, the debt of an earlier customer or a disputed bill. A residential applicant with a good
      record owes no deposit.

  - kind: reminder
    citation: A.A.C. R14-2-503(B), -509
    read: recalled
    binds: {services: [local, interexchange]}
    says: >-
      A deposit is at most 2 months' bills for a residence and 2.5 for others, and earns 6% by default. Ending
      service takes 5 days' written notice.

  - kind: rate-cap
    citation: A.A.C. R14-2-508
    read: recalled
    binds: {services: [local, interexchange]}
    charge: late-fee
    max: 1.5%

  - kind: rate-cap
    citation: A.R.S. 44-6852
    edition: undated reprint
    read: whole
    charge: returned-check
    max: "25.00"
    plus_bank_fees: true
    advisory: true
