// Takes the place of the two readers in the validator of `init --blank`.
#define readNumber(least, most, name) \
    roads_reversal::writer().number(__COUNTER__, {roads_reversal::whole(least), roads_reversal::whole(most)}, name)
#define readByte(wanted, name) ((wanted) == EOF ? (void)roads_reversal::writer() : roads_reversal::writer().literal(wanted))
