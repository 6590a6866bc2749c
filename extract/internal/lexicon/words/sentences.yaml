# Words that say what an amount in running text is, and which words of its sentence name it.

# Names money that is charged or credited.
charge:
  [(sur|)charge(s), fee(s), rate(s), penalt(y|ies), assessment(s), price(s), credit(s), discount(s), reduction(s),
   adjustment(s), incentive(s), rebate(s), allowance(s), tax(es), rider(s), factor(s), rent(al), adder(s), premium,
   sanction(s), toll(s), demurrage, minimum (monthly |)(bill|payment), termination liabilit(y|ies)]
# Says that money is charged, without naming it.
charging:
  [(sur|)charge(d|able), assess(es|ed|), priced, billed, pay(s|able|ment|), paid, cost(s), credited, deduct(ed|ion),
   collect(ed), appl(y|ies), added, additional]
# Names money that is held, owed in damages or set as a budget, and is never charged.
held:
  [liabilit(y|ies), liable, damages, claim(s), deposit(s), limit(s), cap(s), net worth, asset(s), assurance, security,
   guarant(y|ee), letter of credit, collateral, consideration, budget, revenue requirement(s), approved amount,
   advanced]
# Names cover that a party must hold, unless it is sold by the month or another unit.
cover: [insurance, coverage, bond(s), polic(y|ies)]
# Names money that is measured to see whether a rule applies.
measured:
  [balance(s), arrear(s|age|ages), revenue(s), income, commitment(s), threshold(s), investment(s), spending]

# Comes just before a threshold, a step or a commitment.
threshold-before:
  [exceed(s|ed|ing|), in excess of, (less|more|greater|higher|lower) than( or equal to), at least, over, under, above,
   below, decremented by, commit(s) to, nearest, first, next, between, total(l)ing, reach(es), in lieu of,
   instead of, (rang|var)(e|es|y|ies|ing) from, range of, (aggregate|total) amounts to,
   (billing|usage|increment|multiple|base)(s) of, (a|any|with) (monthly |annual |)bill(s) of]
# Comes just after one.
threshold-after:
  [or (less|more|greater|higher|lower|over|above), and (over|above|up),
   (in|of) (monthly |annual |qualifying |)(monthly |qualifying |)(usage|revenue|billing)(s)]
# Comes just before an amount that only measures another, as in "$2 for each $100".
measure-before: [per, (each|every)( additional| full|)]
# Comes just before the most or the least that something may be.
capping:
  [(not|never) (to |)exceed(ing), (no|not|never) (be |)(more|less|greater) than, limited to, capped at, up to,
   in no (event|case) (shall |will |)(exceed|be (more|less) than), (up to a |)(maximum|minimum|total|aggregate) of]
# Shows that what is capped is a sum of charges, and not a price.
aggregate: [total, aggregate, combined, cumulative, net, maximum annual]
# Follows the figure of a sum too large to be a price.
magnitude: [(million|billion)( dollars)]
# Names a charge that brackets do not turn into a credit.
never-credit: [penalt(y|ies)]
# Opens a sentence or a bracket that is a worked example.
example:
  [for (example|instance), e.g, (by way of|as an) (example|illustration), for purposes of illustration, to illustrate,
   assum(e|ing), suppose]
# Opens a paragraph that is a worked example.
example-title: [example(s), illustration(s), (sample|illustrative) (calculation|bill|computation|example)(s)]

# Money on which a percentage is paid to the customer, or from which it is taken off.
credited: [deposit(s), discount(s|ed|), refund(s|ed|), overpayment(s)]
# Follows a percentage that comes off a price.
percent-off: [of (the |)prime, discount(s), reduction(s)]
# Comes just before a percentage that is charged.
percent-charge: [(surcharge|fee) (equal to|of|is|will be|shall be)]

# Joins an amount to the words before it, and is left out of its name.
link:
  [of, at, by, to, for, is, are, be, (shall|will|would) (be|mean|equal), means, equals,
   (is |are |shall be |will be |)(set |)(equal to|in the amount of|amounting to), (at|of) (a|the) rate of,
   (of|for) up to, as follows]
# Introduces the first of several amounts that are compared or added.
choice: [(greater|lesser|higher|lower|sum) of]
# Names the company or its customer, as the subject of a sentence.
party: [(the |a |)(customer|company|shipper|carrier|subscriber|applicant)(s), there]
# Says only that a party pays or is paid, before the name of a charge.
pays:
  [(shall|will|may|must) (also |)(pay|charge|assess|make|incur|be (charged|assessed|billed|subject to)|be),
   (shall|will|may|must) (pay|pay to|charge|assess) the (company|customer|shipper)]
# Says only that a charge is made, after its name.
levied: [(shall|will|may) (apply|be (charged|assessed|made|applied|billed|imposed|applicable)), applies, is charged]
# Opens a clause that says when a price applies.
condition:
  [if, should, once, when(ever), where, for, on, upon, during, after, before, prior to, unless, effective, beginning,
   per, to the extent, in (the event|cases|those instances)]
# Opens words after a price that bound something else, and would be taken for its own bound.
other-bound: [or (if|(the|such) (maximum|highest)), (but |for an amount |)not to exceed]
# Opens a remark that does not tell one price from another.
remark:
  [in addition, additionally, however, notwithstanding, accordingly, further(more), therefore, then, also, provided,
   including, which(ever), i.e, as (well as|applicable|set forth|described|defined|provided|adjusted), pursuant to,
   in (accordance with|such event|that event|which case), such that, plus, and (further|shall|will), decremented by]
