# Words that say what a cell of a table does.
# Opens a cell that stands where a value would, and so is no heading.
words-for-value:
  [see, refer, for applicability, varies, variable, negotiable, negotiated, market, actual, at cost, cost of, as (per|in),
   not (applicable|available|offered), no charge, free, waived, included, same as, estimated, by contract, discontinued]
# Opens a unit, which belongs to a price and starts no phrase of its own.
unit-opening: [per, each, for each]
# A heading that needs the line above it, or that ends a heading over several columns.
bare-heading: [rate(s), charge(s), price(s), fee(s), amount(s), period(s), service(s), total, cost(s)]
# The words of a heading over labels that says nothing of them.
generic-heading:
  [service(s), description(s), item(s), type(s), of, rate(s), element(s), charge(s), class(es), classification(s),
   component(s), name, category, and, fee(s)]
# Opens a row that sums its group.
total: [total(s), subtotal(s), sub-total(s)]
# Heads one end of a route, and is said before its cells.
direction: [from, to, origin(s), destination(s), receipt point(s), delivery point(s)]
# Stands for the label above.
ditto: [ditto, do, same]
# Opens a remark that sends the reader elsewhere.
referral: [see, note]
