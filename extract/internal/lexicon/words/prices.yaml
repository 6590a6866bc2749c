# Words that say what an amount is, how it is billed, and whether it is a price at all.

# Follows a number of cents, or heads a column of them.
cents: [cent(s), ¢]
# Follows a fraction of a cent, as "cent" alone may.
of-a-cent: [of (a|one) cent]
# Follows a number of tenths of a cent.
mills: [mill(s)]
# Follows an amount that is paid to the customer.
credit-mark: [cr]
# Says that other numbers are in cents, where "cents" alone does not.
in-cents: [c (kwh|kw|therm|ccf|min|minute|bbl|gal), c per]
# Says that other numbers are in dollars.
in-dollars: [dollar(s), $, usd]
# Names a currency in words, as a statement for a page does and a row's label seldom does.
currency-word: [cent(s), dollar(s)]
# Is the subject of a sentence that says how prices are stated.
stated-prices: [rates, charges, prices, fees, amounts, figures, tolls, rate is]
# Makes such a sentence hold for the whole tariff.
whole-tariff: [(this|the entire) (tariff|price list|book|publication), herein, throughout]
# Makes it hold for the whole page.
whole-page: [all (rates|charges|prices|amounts|figures), this (page|sheet|leaf)]
# Follows a percentage.
percent: [percent, per cent, "%"]
# Ends an amount that is spelled out in words.
money: [dollar(s), cent(s), percent]

# Stands before a unit, as a slash does.
per: [per, for each]
# May stand between "per" and its unit.
unit-modifier:
  [excess, access, originating, terminating, billing, conversation, additional, completed, service, returned, one, u.s, us,
   billed, net, standard, ncp, (1|4|5|12|) cp, (12 month(s) |)(max|maximum)]
# Makes the "per day" after it a measure of flow, and no unit of a price.
flow: [(barrel|bbl|gallon|therm|dth|dekatherm|mcf|ccf|kwh)(s) (per|)]
# Counts of units, in words.
hundred: [hundred]
thousand: [thousand]

# Units of use.
unit-minute: [minute(s), min(s), mou(s)]
unit-second: [second(s)]
unit-kwh: [kwh(s), kwhr, (kilowatt|kw) (hour|hours|hr)]
unit-mwh: [mwh, megawatt hour(s)]
unit-kw: [kw, kilowatt(s)]
unit-kva: [kva]
unit-kvar: [kvar(s), rkva]
unit-therm: [therm(s)]
unit-dth: [dth(s), dt, dekatherm(s)]
unit-mmbtu: [mmbtu(s), million btu(s)]
unit-ccf: [ccf, hcf, (100|hundred) (cubic feet|cu ft|cf)]
unit-mcf: [mcf, (1 000|1000|thousand) (cubic feet|cu ft|cf)]
unit-barrel: [barrel(s), bbl(s)]
unit-gallon: [gallon(s), gal(s)]
# Units of time, for charges that recur.
unit-month: [month(s), mo, (30|thirty) day month]
unit-day: [day(s)]
unit-year: [year(s), annum]
unit-bill: [bill(s)]
# Units of calls and features.
unit-call: [call(s), inquir(y|ies), attempt(s)]
unit-query: [quer(y|ies)]
unit-use: [use(s), activation(s)]
unit-message: [message(s)]
# Units of work that is done once.
unit-order: [order(s)]
unit-visit: [visit(s)]
unit-occurrence: [occurrence(s), occasion(s)]
unit-check: [check(s)]
unit-change: [change(s)]
# Units that say what is counted, and not how it is billed.
unit-hour: [hour(s), hr(s)]
unit-mile: [mile(s)]
unit-line: [line(s)]
unit-trunk: [trunk(s)]
unit-number: [number(s)]
unit-account: [account(s)]
unit-feature: [feature(s)]
unit-request: [request(s)]
unit-meter: [meter(s)]
unit-lamp: [lamp(s)]
unit-foot: [foot, feet, ft]

# Says that a charge is made once.
one-time: [nonrecurring, non-recurring, one-time, nrc(s)]
# Says that a charge recurs.
recurring: [monthly, recurring, mrc(s)]
# Measures something by the month, which says nothing of how its price is billed.
monthly-measure: [monthly (volume|commitment|revenue|throughput|consumption|billing)(s)]
# Says that a charge is for use.
usage-charge: [usage (rate|charge)(s)]
# Use itself, as a heading names it.
usage: [usage]

# What is sold, by the way it is most often billed. These count only where nothing says how it is billed.
sold-by-query: [quer(y|ies), dip]
sold-once:
  [(re|)install(s|ed|ation|ations|), (re|dis|inter|)connection(s), (re|dis)connect(s|ed|),
   restor(e|ed|al|ation|ing),
   termination (fee|fees|charge|charges|liability), cancel(l)ation(s), service (order|call)(s), change(s), move(s),
   order, (re|de|)activation(s), setup, set-up, expedite(d), presubscription, pic, visit(s), trip, maintenance,
   test(s|ing|ed|)]
sold-by-call:
  [directory assistance, operator(s), collect, person-to-person, third (number|party), busy line, calling card(s),
   pay(phone|phones), pay (phone|telephone)(s), public telephone(s), call completion]
sold-by-use: [(energy|demand) charge(s), commodity, switching, transport, common line]
sold-by-month:
  [(customer|basic|basic service|facility|facilities) charge(s), access line(s), listing(s), minimum (bill|charge)(s)]

# A charge for a payment that the bank refused.
returned-check:
  [(return|returned|dishonored|dishonoured|bad|nsf) (check|payment|item)(s), (insufficient|nonsufficient) funds,
   non-sufficient funds]
# Says the same of a check that was named earlier in the sentence.
refused: [return(s|ed|), dishono(r|red|ur|ured), refus(e|es|ed|al), insufficient]
# A charge for paying late.
late-charge:
  [late (pay|payment|fee|charge|factor)(s), past due, delinquen(t|cy|cies), finance charge(s), unpaid balance(s),
   overdue, interest (at|of|charge|charges)]
# Lateness, however briefly it is named.
late: [late]
# A charge for getting service back, which a sentence about unpaid bills may also state.
restoral: [restor(e|ed|al|ation|ing), reconnect(s|ed|ion|ing|)]
# A charge for collecting a debt.
collection: [collection(s)]
# A label that is too bare to say what it is for, so that its heading must.
bare-label: [per, each, fee(s), residen(t|ce|tial), business]

# The top of a band of prices.
maximum: [(max|maximum|maximums)( allowable| allowed| authorized|)]
# May stand between a "maximum" and the price that it bounds, or in that price's place.
bounded:
  [monthly, recurring, nonrecurring, non-recurring, (inter|intra)(lata|state), international, nrc, mrc, one-time,
   installation, residen(ce|tial), business, day, evening, night, weekend, initial, additional, tariff, base, unit]
# The price that a "maximum" or "minimum" bounds.
bounded-price:
  [(usage |commodity |reservation |delivery |transportation |distribution |service |)(rate|price|charge|fee)(s),
   surcharge(s)]
# Bounds a price from above, wherever it stands.
ceiling: [ceiling(s), not to exceed, (price|rate) cap(s)]
# Shows that the "maximum" or "minimum" next to it is of something other than a price.
not-bounded:
  [demand(s), kw, kwh, kva, load, usage, use, volume(s), quantit(y|ies), credit(s), bill(s), discount(s), term, period,
   commitment(s), requirement(s), capacity, pressure, speed, size, length, number, rate of (flow|delivery|use)]
# Shows, anywhere over a price, that a "maximum" with no noun is a level of demand or of something else measured.
measured: [demand(s), kw, kva, kilowatt (charge|charges), load, volume(s), credit(s), specification(s), temperature]
# The foot of a band, as the heading of a column beside a maximum or a current price.
minimum: [min, minimum]
# Bounds a price from below, wherever it stands. A "minimum charge" is a price in its own right.
floor: [(min|minimum|floor) (rate|price)(s), (price|rate) floor]
# The price that is charged, as the heading of a column.
current: [current]
# The price that is charged, wherever it stands.
current-price: [current (rate|price)(s)]
# A heading over both a bound and another price.
several-bounds: [minimum and, minimum maximum, current and, and current]

# Words that tell one column or row of a table from the next.
interlata: [interlata, inter-lata]
intralata: [intralata, intra-lata]
interstate: [interstate]
intrastate: [intrastate]
residential: [residential, residence]
business: [business, commercial]
toll-free: [8yy]
not-toll-free: [non-8yy]
originating: [originating]
terminating: [terminating]
day: [day, daytime]
evening: [evening]
night: [night, night/weekend]
weekend: [weekend]
peak: [peak, on-peak]
off-peak: [off-peak]
summer: [summer]
winter: [winter]
# Other headings of one word, which are not kept as qualifiers.
column:
  [switched, dedicated, maximum, minimum, current, monthly, nonrecurring, non-recurring, recurring, initial,
   additional, mrc, nrc]

# Says how a price is charged, but not what for.
plain:
  [(inter|intra)(state|lata), per, minute(s), month(ly), recurring, non, nonrecurring, charge(s), rate(s), call(ing),
   mrc, nrc, maximum, current, minimum, each, additional, initial]
# Those of the plain words that make a label stand for a price of its own.
plain-billing: [per, month(ly), recurring, nonrecurring, (inter|intra)lata]
# Shows that a range of numbers is in miles.
mileage: [mile(s), mileage]

# Stands for a price wherever it is found.
no-amount: [icb, i.c.b, individual case basis, no charge, n/c]
# Stands for a price only among other prices.
blank-amount: [n/a, na, none, tbd, included]
# Heads a column of money that says when a price applies, when it is the whole heading.
volume: [(monthly |annual |)(usage|volume|revenue)]
# Takes something off a price.
discount: [discount(s|ed|)]
# Names a price.
charge: [charge(s), surcharge(s), rate(s), fee(s)]
# Shows that numbers with no currency sign are money.
priced:
  [$, ¢, cent(s), dollar(s), rate(s), charge(s), price(s), fee(s), monthly, recurring, nonrecurring, credit(s),
   surcharge(s), per (month|minute|call|kw|kwh|therm|day)]
# Ends the heading of numbers that measure something other than money.
measure:
  [percent(age), factor(s), multiplier, ratio, hours, miles, watt(s), wattage, lumen(s), kwh, kw, kv, voltage, speed,
   mbps, sheet, page, section, loss(es)]
# Labels a percentage that is charged.
percent-price: [late, surcharge(s), fee, charge, penalty]
# Opens the heading of a list of sheets.
index: [index (to|of)]
# Opens or ends the heading of a section of prices.
rate-section: [rates, prices]

# Comes just before the bound of a tier in a table.
tier-before: [over, under, than, above, up to, first, next, exceeding, in excess of]
# Comes just after one.
tier-after: [and (over|up|above), or (more|less), to]
# Points from a sentence to the table under it.
lead-in: [following, below]
# A step of billed time.
increment: [increment(s)]
# The verb for charging such steps.
billed: [billed]
