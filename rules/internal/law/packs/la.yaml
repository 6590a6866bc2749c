version: 1
name: Louisiana
jurisdiction: LA
entries:
  - kind: rate-cap
    citation: La. R.S. 9:2782(B)
    edition: undated reprint
    read: excerpt
    charge: returned-check
    max: "25.00"
    or_percent: 5%
    advisory: true
    remark: The fee must be posted, and goes with a written demand.
