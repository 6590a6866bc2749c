- id: tariffcheck
  name: tariffcheck
  description: Check the tariff filings in a commit.
  language: golang
  entry: tariffcheck check --skip-others
  args: [--]
  files: (?i)\.(pdf|docx?|rtf|odt|md|markdown|txt)$
  require_serial: true
