# Words that say what a sentence about billing is about. Its grammar is in the code.

# What terms count or decide. A paragraph with none of these states no term.
topic:
  [day(s), holiday(s), hour(s|ly|), minute(s), min(s), second(s), sec(s), month(s|ly|), period(s), increment(s),
   round(s|ed|ing|), truncated, billing, whichever, greater, lesser, piu, square root, unit(s)]
# Opens an illustration, which states no term.
example: [example(s), e.g, for instance]
# The share of traffic that is VoIP, whose formula is mostly shown by example.
pvu: [pvu, pvu(a|b|c|t), (c|t)pvu]

# What a customer is sent.
bill: [bill(s|ed|ing|), invoice(s|d|), charges]
# Opens the name of the day from which payment is counted.
bill-date:
  [mail(ed|ing|), invoice(s|d|), bill(s|ed|ing|), postmark(ed), rendition, render(ed|ing|), statement, issu(e|ed|ance)]
# A count of days that is about something other than paying a bill.
not-payment:
  [(un|)disput(e|es|ed|ing), deposit(s), objection(s), refund(s|ed|), discontinu(e|ed|ance|ation),
   disconnect(s|ed|ion|), terminat(e|ed|ion)]
# The day by which a bill must be paid.
due: [due]
# A bill that was not paid by then.
past-due: [past due, delinquent, overdue]
# The charge for paying late.
late-fee: [late (pay |payment |)(charge|fee)(s), late (pay |payment |)penalt(y|ies)]
# Lateness, however briefly it is named.
late: [late]
# Chooses the greater of two charges.
greater: [whichever (amount |)is (the |)(greater|higher|more|larger), the (greater|higher|larger) of]
# Chooses the lesser.
lesser: [whichever (amount |)is (the |)(less|lesser|lower|smaller), the (less|lesser|lower|smaller) of]

# A loss of service.
outage: [interrupt(s|ed|ion|ions|), outage(s)]
# What the customer gets for one.
outage-credit: [credit(s|ed|), allowance(s), outage time]
# The hour, as what a credit counts.
hour: [hour(s)]
# The day, as what a credit counts.
day: [day(s)]

# Shows that a length of time is one in which calls are billed.
call-timing:
  [bill(s|ed|ing|able|), increment(s|al|), round(s|ed|ing|), (initial|additional) period(s), call duration, timed,
   charged, minimum call]
# Shows that it is the time of something else.
not-call-timing: [demand(s), labor, technician(s), accumulat(e|ed|es|ion), deposit(s|ed|), coin(s)]
# The verb of rounding.
rounded: [round(s|ed|ing|), truncated]
# What money is rounded to.
money-step: [cent(s), penny, two decimal]
# What time is rounded to.
time-step: [minute(s), second(s), increment(s), unit(s), period(s)]
# Things that are rounded, but are neither.
not-rounded: [mile(s), mileage, percent(age|ages|)]
# Rounds down.
round-down: [down(ward), lower, truncated]
# Rounds up.
round-up: [up(ward), next, higher]
# Rounds to the nearer.
round-nearest: [nearest]

# Says that some minutes come with a plan.
included: [include(s|d|), including, allowance(s), free minutes]
# Says the same, when "of" follows the minutes.
provides: [provides]
# Shows that they are not an allowance.
not-included: [up to a max(imum), not included, exceed(s|ed|ing|), redial(s|ed|ing|)]
# A charge that may be prorated.
recurring: [monthly, recurring]

# The method of measuring airline miles.
square-root: [square root]
# A call.
call: [call(s)]
# A price.
rate: [rate(s|d|)]
# A part of the day or week.
period: [period(s)]
# Bills each part of a call in its own period.
split-call: [in proportion, each (portion|segment), each (rate |time |)period applies, portion of the call]
# Bills a whole call in the period of its start.
start-of-call:
  [(in effect|applicable) (at the time|when) (the|a) (call|connection) (begins|began|originates),
   (in effect|applicable) (at the time|when) (the|a) (call|connection) is (established|placed|originated),
   period in which (the call|it) (begins|began|originates|originated|starts)]

# Shows that a paragraph's hours are those of rate periods.
rate-period: [rate period(s), peak, (on|off|non)peak]
# The same, in a heading.
rate-period-heading: [period(s), time of day, peak]
# The names of the periods.
period-day: [day, daytime, business day]
period-evening: [evening]
period-night: [night]
period-weekend: [weekend]
period-peak: [peak]
period-off-peak: [off-peak, offpeak, non-peak, nonpeak, non-day, nonday]
# Holds the name of a period and means none.
not-a-period: [time of day, all day]
# The hours that no other period has.
other-hours: [all other (time|hour)(s)]
# Follows the name of the period in which holidays are billed.
period-rate: [(weekend |)(period |)(rate|rates|discount)]
# The evening period in a cell of a chart.
evening-cell: [eve, evening]

# A day off.
holiday: [holiday(s)]
# Shows that holidays are listed for something other than rating calls.
not-rated-holiday: [payment(s), install(ed|ation|ations|), business day(s)]
# Shows that a paragraph's hours are those of holidays.
holiday-hours: [these holidays]
# The holidays.
new-year: [new year(s)]
martin-luther-king: [martin luther]
presidents-day: [president(s|'s|) day, washington's]
memorial-day: [memorial day]
independence-day: [independence day, fourth of july]
labor-day: [labor day]
columbus-day: [columbus day]
veterans-day: [veteran(s)]
thanksgiving: [thanksgiving]
christmas: [christmas]
