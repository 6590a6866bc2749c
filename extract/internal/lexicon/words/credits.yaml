# Words of outage credits, late fees and credits on a monthly bill.

# The charge of which an outage credit is a share.
monthly-charge: [month(s|ly|), month's, recurring, mrc(s)]
# Counts more than half of a period as a whole one.
major-part: [major (fraction|portion|part)]
# Counts any part of a period as a whole one.
any-part: [or (a |any |)(fraction|portion|part), or fractional part]
# Counts only whole periods.
whole-period: [(each|every|per) (full|whole|complete)]
# Sets an upper limit.
ceiling: [exceed(s), more than, greater than, limited to, maximum]
# Denies or limits what follows.
denial: ["no", not, never, limited, maximum]

# Shows that a sentence is about paying late.
lateness: [late, past due, overdue, delinquent, unpaid balance(s), finance charge(s)]
# Adds each day's late fee to the balance.
compounded-daily: [compound(ed|ing) daily, daily compounding, compounded on a daily basis]
# Adds each month's.
compounded-monthly: [compound(ed|ing) monthly, monthly compounding, compounded on a monthly basis]
# The most that the law lets a creditor charge.
legal-limit:
  [(levied|allowed|allowable|permitted|permissible) (by|under) (applicable |state |)law,
   (highest|maximum) (lawful|legal), legal (maximum|limit), legally (allowed|allowable|permitted)]
# Changes a late fee, or who owes it.
late-condition:
  [minimum, maximum, exceed(s|ed|ing|), in excess of, compound(ed|ing), exempt(ed), waive(d), (not|only) apply,
   not be (assessed|applied|charged), exclud(e|es|ed|ing), per day, daily, thereafter, prime rate, only once,
   (less|more|greater) than, or more]

# A programme that takes a credit off the monthly bill.
assistance: [lifeline, telephone assistance, low income, low-income]
# What it takes off.
reduction: [credit(s), discount(s), reduction(s), support]
# The price of the line alone, as against the whole bill.
line-rate: [line, basic, local (service|exchange|rate)]
# Nothing left to pay.
below-zero: [(below|less than) zero, credit balance, negative]
# Marks a lower limit.
below: [below, less than]
