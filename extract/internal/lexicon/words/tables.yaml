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
   component(s), name, category, and, fee(s), schedule(s), code(s), usoc(s), origin(s), destination(s),
   from, to, receipt, point(s), route(s)]
# Opens a row that sums its group.
total: [total(s), subtotal(s), sub-total(s)]
# Heads the start of a route.
origin: [from, origin(s), origination, receipt point(s), point(s) of (origin|receipt)]
# Heads its end.
destination: [to, destination(s), delivery point(s), point(s) of (destination|delivery)]
# Stands for the label above.
ditto: [ditto, do, same]
# Opens a remark that sends the reader elsewhere.
referral: [see, note]
# Heads a column, or labels a row, of money that says when a price applies.
threshold: [commitment(s), (revenue|usage|billing|spending|volume) (level|range|volume|tier|threshold)(s)]
# The same, of money that is a limit and is not charged.
limit:
  [liabilit(y|ies) limit(s), limit(s) of liability, (general|automobile|umbrella|employer's) liability, bodily injury,
   property damage, (minimum|required) (insurance|coverage), (insurance|coverage) (limit|amount)(s)]
# Heads a column of such limits, where a column of prices follows.
cover: [insurance, coverage]
# Says that the figures of a page are money.
states-money: [in (u.s. |us |)(cents|dollars), (cents|dollars) per]
# Opens the heading of a worked example.
example: [example(s), illustrat(ion|ions|ive), sample (bill|calculation|computation|invoice)(s)]
# Heads a column of ordering codes.
code: [usoc(s), code(s)]
