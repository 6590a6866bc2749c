# Words about prepaid cards, and about calls that are not answered.

# What a prepaid card counts.
unit: [unit(s)]
# A public telephone.
payphone: [payphone(s), (pay|public|coin) (phone|telephone)(s), pay station(s), paystation(s)]
# Says that something goes for every call.
each-call: [(each|every|per|a) (completed |)call, per-call, all calls]
# Says that units are taken besides those for the call's time.
on-top: [additional, extra, surcharge(s|d|), (connection|set-up|setup) (fee|charge), in addition, plus]
# Calls whose units are not those of an ordinary call.
special-call: [directory assistance, operator, international]
# A call that nobody answers.
unanswered: [unanswered, uncompleted, incomplete call(s), ring(s|ing)]
# Says that such a call is paid for.
billed-anyway: [billed, charged, (presumed|deemed|considered) (to be |to have been |)(answered|completed)]
# Denies what the sentence would otherwise say.
negation: [no, not, never]
