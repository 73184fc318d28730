# Armstrong Telecommunications, Inc.: intrastate access service in West Virginia.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: armstrong
name: Armstrong Telecommunications

versions:
  - effective: 2017-07-01

    billing:
      ref: §2.5.2 (C)
      proration: calendar-month

    # Reading: the month's seconds are summed, and not rounded to minutes.
    access:
      piu:
        ref: §2.3.3
        default: 50
        special:                  # §2.3.3 (A)(2) and (3)
          piu-8yy: {toll_free: true}
          piu-500: {area_codes: [500]}
          piu-700: {area_codes: [700]}
          piu-950: {exchange_codes: [950]}
          piu-card: {services: [card]}
          piu-operator: {services: [operator, collect, third-party, person]}

      # Reading: originating PVU is 0 unless factors.csv has one that was agreed.
      pvu: {ref: §2.3.4}

      # Reading: §2.3.4 (F) is filed for VoIP minutes and called the interstate rates, so true interstate minutes
      # and queries take it too. An element that it omits has no interstate entry here, and is not charged.
      # Reading: transit traffic ends at another carrier's office, so it has no end-office element.
      elements:
        common-line:
          name: Carrier common line
          per: minute
          routes: [direct, own-tandem, other-tandem]
          intrastate: {originating: 0.024538, terminating: 0, ref: §12.7}
        local-switching:
          name: Local switching
          per: minute
          routes: [direct, own-tandem, other-tandem]
          intrastate: {originating: 0.002273, terminating: 0, ref: §12.1.2}
          interstate: {originating: 0.002273, terminating: 0, ref: §2.3.4 (F)}
        trunk-port:
          name: Shared end office trunk port
          per: minute
          routes: [own-tandem, other-tandem]
          intrastate: {originating: 0.001581, terminating: 0, ref: §12.1.3}
          interstate: {originating: 0.001581, terminating: 0, ref: §2.3.4 (F)}
        transport-facility:
          name: Tandem switched transport facility
          per: minute-mile
          routes: [own-tandem, other-tandem, transit]
          intrastate:
            ref: §12.1.1 (G)
            originating: 0.000002
            # Reading: the scan slipped the third rate of (G), 0, into (H).
            # Reading: §4.2.3 (A)(3) puts other-tandem traffic on the third-party rate.
            terminating: {own-tandem: 0, other-tandem: 0.000002, transit: 0.000002}
          interstate: {originating: 0.000002, terminating: 0.000002, ref: §2.3.4 (F)}
        transport-termination:
          name: Tandem switched termination
          per: minute
          routes: [own-tandem, other-tandem, transit]
          intrastate: {originating: 0, terminating: 0, ref: §12.1.1 (H)}
        tandem-switching:
          name: Tandem switching
          per: minute
          routes: [own-tandem, transit]     # Reading: on other-tandem, the tandem is not ours to bill.
          intrastate:
            ref: §12.1.1 (I)
            originating: 0.001684
            terminating: {own-tandem: 0.0007, transit: 0.001684}
        query:
          name: 8YY database query
          per: query
          intrastate: {originating: 0.003089, ref: §12.1.5}
          interstate: {originating: 0.003835, ref: §2.3.4 (F)}
        query-vertical:
          name: 8YY vertical features
          per: vertical-query
          intrastate: {originating: 0.000327, ref: §12.1.5}
