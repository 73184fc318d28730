# yaml-language-server: $schema=../tariff.schema.json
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
      minimum_one_month: true
      # A service order may name any term, and goes month to month after it (§2.1.3).
      # Reading: a term does not lock prices, as §2.7 takes them from the tariff.
      termination: {percent: 100, ref: §2.7}
      # Reading: the tariff says "up to the highest interest rate allowable by law"; 1.5% a month is used.
      late_charge: {percent: 1.5, excludes: [disputed], ref: §2.5.6}
      outages:
        # Reading: the first 24 hours earn a day, and so does each further day or part of one over 12 hours.
        # Reading: "Direct Connect facilities" is not defined, and is taken to be any monthly service.
        service: {steps: {24 h: 1 d}, round_up_to: 24 h, ignore_up_to: 12 h, ref: §2.6.1}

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

    # The quantity of a per-mile item is its miles. On a joint route it takes the billing percent (§2.5.2 (G)).
    # Reading: the tariff has no rule for a part of a mile. It counts as a whole mile, before the billing percent.
    # Reading: the scan's "OS 1" and "OS3" are DS1 and DS3.
    services:
      entrance-voice-2: {name: Entrance facility for 2-wire voice grade, monthly: 35.00, ref: §12.1.1 (B)}
      entrance-voice-4: {name: Entrance facility for 4-wire voice grade, monthly: 57.00, ref: §12.1.1 (B)}
      entrance-ds1: {name: Entrance facility for DS1, monthly: 270.00, ref: §12.1.1 (B)}
      # A DS3 entrance facility and DS3 direct trunked transport last twelve months at least.
      # Reading: transport is its miles and its terminations, and not multiplexing.
      entrance-ds3-electrical:
        name: Entrance facility for electrical DS3
        monthly: 3130.00
        ref: §12.1.1 (B)
        commitment: &ds3-minimum {months: 12, ref: "§3.2.4 (B), §4.2.3 (A)"}
      entrance-ds3-optical:
        name: Entrance facility for optical DS3
        monthly: 2980.00
        ref: §12.1.1 (B)
        commitment: *ds3-minimum
      transport-mile-voice: {name: Direct trunked voice grade facility per mile, monthly: 5.00, per_mile: true, ref: §12.1.1 (C)}
      transport-mile-ds1: {name: Direct trunked DS1 facility per mile, monthly: 30.00, per_mile: true, ref: §12.1.1 (C)}
      transport-mile-ds3:
        name: Direct trunked DS3 facility per mile
        monthly: 180.00
        per_mile: true
        ref: §12.1.1 (C)
        commitment: *ds3-minimum
      transport-termination-voice: {name: Direct trunked voice grade termination, monthly: 8.00, ref: §12.1.1 (D)}
      transport-termination-ds1: {name: Direct trunked DS1 termination, monthly: 75.00, ref: §12.1.1 (D)}
      transport-termination-ds3:
        name: Direct trunked DS3 termination
        monthly: 900.00
        ref: §12.1.1 (D)
        commitment: *ds3-minimum
      multiplexing-ds3: {name: Multiplexing DS3 to DS1, monthly: 500.00, install: 450.00, ref: §12.1.1 (E)-(F)}
      multiplexing-ds1: {name: Multiplexing DS1 to voice, monthly: 300.00, install: 450.00, ref: §12.1.1 (E)-(F)}
      tandem-trunk-port: {name: Dedicated tandem trunk port, monthly: 12.50, ref: §12.1.1 (J)}
      end-office-trunk-port: {name: Dedicated end office trunk port, monthly: 12.50, ref: §12.1.4}
      end-user-common-line: {name: End user common line, monthly: 0, ref: §12.2}
      special-access: {name: Special access, monthly: icb, install: icb, ref: §12.5}
      individual-case: {name: Individual case arrangement, monthly: icb, install: icb, ref: §7.2}
      # What an early end owes is the one_time charge construction-termination.
      special-construction: {name: Special construction, monthly: icb, install: icb, termination_percent: 0, ref: §7.1}
      # The quantity of a test is its transmission paths.
      # Reading: the scan cuts each price through its first decimal and reads that digit twice: "$6.9 | 96" is 6.96.
      # Where the two differ, as in "$3.4 | 16", the first is kept. Every price is for a path for a month.
      test-automatic: {name: Automatic scheduled testing, monthly: 0.62, ref: §12.4.2}
      test-loss: {name: 1004 Hz loss tests, monthly: 6.96, ref: §12.4.2}
      test-c-message-noise: {name: C-message noise tests, monthly: 3.46, ref: §12.4.2}
      test-return-loss: {name: Return loss tests, monthly: 13.88, ref: §12.4.2}
      test-gain-slope: {name: Gain slope tests, monthly: 6.96, ref: §12.4.2}
      test-c-notched-noise: {name: C-notched noise tests, monthly: 5.54, ref: §12.4.2}

    one_time:
      entrance-voice-2: {name: Installation of 2-wire voice grade, price: 775.00, additional: 250.00, ref: §12.1.1 (A)}
      entrance-voice-4: {name: Installation of 4-wire voice grade, price: 885.00, additional: 315.00, ref: §12.1.1 (A)}
      entrance-ds1: {name: Installation of DS1, price: 935.00, additional: 295.00, ref: §12.1.1 (A)}
      entrance-ds3: {name: Installation of DS3, price: 1800.00, ref: §12.1.1 (A)}
      rearrange-voice: {name: Rearrangement of voice grade, price: 25.00, ref: §12.1.1 (A)}
      rearrange-ds1: {name: Rearrangement of DS1, price: 300.00, additional: 130.00, ref: §12.1.1 (A)}
      access-order: {name: Switched access service order, price: 130.00, ref: §12.3.1}
      access-connection: {name: Switched access line or trunk connection, price: 25.00, ref: §12.3.2}
      design-change: {name: Design change, price: 44.45, ref: §12.3.3}
      service-date-change: {name: Service date change, price: 44.45, ref: §12.3.4}
      labor: {name: Labor in working hours, price: 20.06, unit: half-hour, ref: §12.4.1}
      labor-overtime: {name: Labor on overtime, price: 22.59, unit: half-hour, ref: §12.4.1}
      labor-premium: {name: Labor on a Sunday or holiday, price: 25.12, unit: half-hour, ref: §12.4.1}
      call-out-overtime: {name: Call-out on overtime, price: 22.59, unit: half-hour, least_quantity: 8, ref: §12.4.1}
      call-out-premium:
        name: Call-out on a Sunday or holiday
        price: 25.12
        unit: half-hour
        least_quantity: 8
        ref: §12.4.1
      # Reading: the stray "S 5.00" in §12.4.6 is the price that §12.4.5 lacks.
      presubscription: {name: Presubscription change, price: 5.00, ref: §12.4.5}
      billing-detail-tape: {name: Billing detail on tape, price: 0.0105, unit: record, ref: §12.4.6}
      billing-detail-data: {name: Billing detail by data transmission, price: icb, unit: record, ref: §12.4.6}
      bill-copy-paper: {name: Copy of a bill on paper, price: 0.0013, unit: page, ref: §12.4.6}
      bill-copy-microfiche: {name: Copy of a bill on microfiche, price: 0.0001, unit: page, ref: §12.4.6}
      returned-check: {name: Returned check, price: 25.00, ref: §12.6}
      non-routine-installation: {name: Non-routine installation or maintenance, price: icb, ref: §2.1.7}
      damage: {name: Damage to facilities or cost of right-of-way, price: icb, ref: §2.3.1}
      third-party-charge: {name: Charge passed on from another company, price: icb, ref: "§2.1.6 (E), §2.5.1 (A)"}
      collection-costs: {name: Costs of collection, price: icb, ref: §2.5.4 (J)}
      cancelled-order: {name: Costs of a cancelled order, price: icb, ref: §2.5.5}
      additional-engineering: {name: Additional engineering, price: icb, ref: §3.1.2}
      construction-termination: {name: Termination liability for special construction, price: icb, ref: §7.1.2}
      termination-costs: {name: Costs of early termination, price: icb, ref: §2.7}
