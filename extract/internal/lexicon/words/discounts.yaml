# Words of discounts, and of the other provisos that may change a charge.

# A discount.
discount: [discount(s|ed|ing|)]
# Follows a percentage that is a discount.
taken-off: [off, less than, lower than, below, reduction]
# Comes before one.
reduced-by: [reduced (by|), reduction of, rate(s) less]
# Shows that a discount is not for every call, or not certain, or comes off something other than usage.
restricted:
  [not, no, may, maximum, eligible, certified, hearing, speech, disab(led|ility|ilities), tdd, tty, relay, senior(s),
   employee(s), school(s), lifeline, promotion(s|al|), recurring, monthly (charge|fee|rate)(s), installation,
   terminat(e|es|ed|ion), (paid|pays|payment), interest]
# Leaves the initial period out of a discount.
on-additional: [additional (minute|period|increment)(s), after the (first|initial), overtime]
# Shows that the initial period has the discount too.
on-initial: [(initial|first) (minute |period |)and]
# A volume discount comes off only the usage within its tier.
on-tier:
  [portion, that part, incremental(ly), (within|in) (each|that|the) (tier|band|bracket|range), not retroactive,
   (on|off|to) (the |all |)(monthly |)(usage|minutes|amount) (charges |)(over|above|in excess of|exceeding)]
# A volume discount comes off all the usage.
on-all:
  [(on|off|to) (all|the entire|the whole|the total|total|their total|its total), first (dollar|minute),
   retroactive(ly), (all|entire) usage]
# What a volume discount counts.
volume: [usage, volume(s), billing, billed, spend(s|ing|), monthly, month, minutes]
# Shows that the volume is one that the customer promises, not the one that is used.
promised: [commit(s|ted|ment|ments|), annual(ly), yearly]
# The unit of a volume in time.
minutes: [minute(s), mou]
# Comes before a volume that is itself too little.
over: [over, above, exceed(s|ing|), in excess of, (more|greater) than]
# Comes before the top of the lowest tier.
under: [under, below, less than, up to, first]
# Service with no commitment.
no-term: [month to month, no term, none, mtm]
# Words that add no condition to a sentence on a discount, or to an example of a call.
plain:
  [a, an, the, of, to, in, on, for, from, at, by, and, or, is, are, be, will, shall, would, that, which, who, whose,
   with, as, if, when, all, each, per, any, its, their, this, these, than, only, during, between, through, has, have,
   appl(y|ies|ied|icable), receive(s), earn(s), get(s), given, made, placed, rate(s|d|), price(s|d|), charge(s|d|),
   bill(s|ed|ing|), call(s), message(s), customer(s), subscriber(s), period(s), time(s), hour(s), discount(s|ed|),
   off, less, lower, below, above, over, more, greater, least, excess, exceed(s|ing|), up, under, reduced, reduction,
   percent(age|ages|), day, daytime, evening(s), night(s), weekend(s), peak, non, follow(s|ing|), shown, listed, table,
   schedule, usage, volume, total, entire, whole, month(s|ly|), year(s), minute(s), second(s), mile(s), dollar(s),
   term(s), commit(s|ment|ments|), agreement(s), contract(s), sign(s), plan(s), service(s), tier(s), portion, within,
   reach(es|ed|), based, amount, initial, first, additional, respectively, example, instance, e g, cost(s), lasting,
   distance, thus, therefore]

# Drops a fraction of a cent.
dropped: [drop(s|ped|), disregard(ed), ignored, discarded, omitted, not (be |)(billed|charged)]
# Makes a whole cent of it.
raised: [(increased|raised|carried|adjusted) (up |upward |)to, (treated|counted|billed|charged|considered) as]
# A fraction of a cent.
fraction: [fraction(s|al|), partial, part of a]
# Shows that a fraction goes one way or the other by its size.
half: [half, 1/2]

# A least charge or length.
minimum: [minimum(s)]
# A minimum that bears on a charge even where its sentence has no figure.
minimum-charge:
  [minimum (monthly |annual |)(usage|charge|billing|bill|commitment|revenue|spending)(s), (monthly|usage) minimum(s)]
# A minimum of something other than what calls cost.
other-minimum: [notice, deposit(s), minimum (service |)period(s), minimum (and |or |)maximum, insurance]
# A charge on top of the price.
surcharge: [surcharge(s|d|)]
# Says that there is no such thing.
none: [no (monthly |)(minimum|discount|surcharge)(s), without (a |any |)(monthly |)minimum]
# Says so of all that follows.
not-offered: [(does|do) not offer, (is|are) not offered]
# Makes an exception.
exception: [except, unless, excluding, waive(d|s|), provided that, however]
# Makes none but those that the tariff states elsewhere.
usual-exception: [(unless|except) (as |where |)(otherwise|specified|stated|noted|indicated|provided)]
# Shows that a proviso is about a month's bill.
whole-bill: [month(s|ly|), annual(ly), volume, commitment(s), invoice(s)]
# Shows that it is about each call as well.
each-call: [(per|each|every) (call|message)]
# Shows that it is about switched access.
access: [access minute(s)]
# Comes before the charge in an example of a call.
costs: [cost(s), is, be, charged, billed (at|), rated at, comes to]
