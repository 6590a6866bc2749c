version: 1
name: FERC rates
jurisdiction: US
agency: ferc
entries:
  - kind: reminder
    citation: 18 CFR 342.3
    edition: eCFR, text of 2004-09-03
    read: whole
    binds: {services: pipeline}
    says: >-
      An indexed rate may not exceed its ceiling, which each July 1 is the last ceiling times FERC's index.
      The transmittal letter gives the old and new rates and ceilings.
