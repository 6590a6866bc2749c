# How tariffcheck treats the filings in this folder and below. Only the version is required.
version: 1

# Which files to read. Files that are no tariff are skipped anyway.
# include: ["tariffs/**"]
# exclude: ["archive/**"]

# What the filings do not make clear themselves.
# paths:
#   - match: "tariffs/arizona/**"
#     jurisdiction: AZ
#     carrier_class: competitive
#   - match: "tariffs/notices/**"
#     assume_tariff: true

# Where a filing is misread. "tariffcheck lexicon" lists the meanings that take more wordings,
# and "tariffcheck extract FILE" shows what was read from each sheet.
# lexicon:
#   sheets.issued: [lodged on]
# corrections:
#   - path: tariffs/arizona/long-distance.pdf
#     page: 14
#     number: "12.1"
#     revision: 2
#     effective: 2026-04-01

# severities:
#   continuation-missing: off

# The findings that you had on adopting tariffcheck. Write it with "tariffcheck check . --update-baseline".
# baseline: baseline.json

# A finding that you accept, with the reason.
# waivers:
#   - rule: reference-missing
#     path: tariffs/arizona/long-distance.pdf
#     section: "2.7"
#     reason: Corrected in the next filing
#     expires: 2030-12-31
