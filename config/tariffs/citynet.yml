# yaml-language-server: $schema=../tariff.schema.json
# Citynet West Virginia, LLC: local exchange and interexchange services, P.S.C. W. Va. Tariff No. 1.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: citynet
name: Citynet West Virginia

versions:
  - effective: 2021-06-04

    billing:
      ref: §2.6.2
      proration: thirty-days
      minimum_one_month: true     # Reading: §2.1.3's six-month minimum has no charge filed; one month is billed.
      # Reading: a service order may set any term of six months or more, and its prices hold until the term is over.
      terms: {offered: [6+], price_locked: true, ref: §2.1.3}
      late_charge: {percent: 1.5, excludes: [already-charged], ref: §2.6.2 E}
      # §2.7.4 leaves outage credits to the Commission, and §2.8.1's termination liability needs that day's prime
      # rate and an allowance for costs avoided. Both therefore come with their amounts.

    # No filed rate depends on these periods; exports show them.
    calendars:
      local: &periods
        ref: §1
        periods:
          day: [mon-fri 08:00-17:00]
          evening: [sun-fri 17:00-23:00]
          night: [mon-fri 00:00-08:00, sun-fri 23:00-24:00, sat, sun 00:00-17:00]
        holidays:
          dates: [january 1, july 4, first monday in september, fourth thursday in november, december 25]
          periods:                # Evening all day, except where night would apply.
            evening: [mon-fri 08:00-23:00, sun 17:00-23:00]
            night: [mon-fri 00:00-08:00, sun-fri 23:00-24:00, sat, sun 00:00-17:00]
      toll: *periods

    # The local areas are the incumbent's, which local-areas.csv lists.
    local_area:
      other_exchanges: {own_exchange: local, local_areas_table: true}

    local_rates:
      message: {per_call: 0.06, ref: §5.2.1}
      pri-message: {per_call: 0.06, ref: §5.2.5}

    plans:
      bus-message:
        name: Message Rate Business Line
        class: business
        monthly: 20.25
        ref: §5.2.1
        local: message
        allowances:
          allowance.messages: {name: 73 messages included, calls: 73, covers: [local.message], ref: §5.2.1}
      bus-flat: {name: Flat Rate Business Line, class: business, monthly: 60.00, ref: §5.2.1, local: flat}
      # Reading: the system termination at $216 and the interface at $800.
      pri-measured:
        {name: ISDN PRI measured, class: business, monthly: 1016.00, install: 1500.00, ref: §5.2.5, local: pri-message}
      # Reading: a flat PRI is those two and the flat-rate arrangement at $276.
      pri-flat: {name: ISDN PRI flat, monthly: 1292.00, class: business, install: 1500.00, local: flat, ref: §5.2.5}
      # Reading: a trunk takes the message rate, which is the only usage rate filed, with no allowance.
      trunk:
        name: Message Rate Business Trunk
        class: business
        monthly: 23.95
        ref: §5.2.2
        local: message
        features: [hunting]
      # Reading: the residential line that §12.3.2 prices for Lifeline has flat-rate local calling.
      res-flat: {name: Residential Phone Service, monthly: 25.00, class: residence, local: flat, ref: §12.3.2}
      toll-free:
        name: Toll Free
        monthly: 0
        ref: §5.2.11
        toll_free: {per_minute: 0.059, increments: 1/1, ref: §5.2.11}

    # Reading: §10.3's timing also covers interLATA and toll-free calls, and a part second is a second.
    toll_plans:
      switched:
        name: Switched LD
        ref: §5.2.10
        increments: 1/1
        rates:
          - {to: intralata, per_minute: 0.085, ref: §10.4}
          - {to: intrastate, per_minute: 0.08}
          - {to: interstate, per_minute: 0.049}

    features:
      three-way: {name: Three-Way Calling, monthly: 3.00, ref: §9.2.1}
      call-forwarding: {name: Call Forwarding Variable, monthly: 4.00, ref: §9.2.1}
      forward-busy: {name: Call Forwarding Busy, monthly: 0.60, ref: §9.2.1}
      forward-no-answer: {name: Call Forwarding Busy Line No Answer, monthly: 0.60, ref: §9.2.1}
      call-waiting: {name: Call Waiting, monthly: 5.00, ref: §9.2.1}
      distinctive-ring: {name: Distinctive Ringing, monthly: 3.00, ref: §9.2.1}
      hunting: {name: Multiline Hunting, monthly: 3.70, ref: §9.2.1}
      speed-dial-30: {name: Speed Dialing (30 numbers), monthly: 3.15, ref: §9.2.1}
      repeat-dial: {name: Repeat Dialing, monthly: 3.00, ref: §9.2.1}
      number-blocking: {name: Calling Party Number Blocking, monthly: 3.00, ref: §9.2.1}
      anonymous-call-rejection: {name: Anonymous Call Rejection, monthly: 3.00, ref: §9.2.1}
      auto-call-back: {name: Auto Call Back/Auto Redial, monthly: 3.00, ref: §9.2.1}
      call-return: {name: Call Return, monthly: 3.00, ref: §9.2.1}
      call-screening: {name: Call Screening, monthly: 7.20, ref: §9.2.1}
      selective-call-screening: {name: Selective Call Screening, monthly: 4.68, ref: §9.2.1}
      pri-caller-id: {name: PRI Caller ID name and number, monthly: 75.00, install: 200.00, ref: §5.2.5}
      voice-mail: {name: Basic Voice Messaging, monthly: 7.50, install: 19.95, ref: §5.2.8}
      voice-mail-enhanced:
        {name: Enhanced Voice Messaging, monthly: 12.50, install: 19.95, includes: [voice-mail], ref: §5.2.8}
      multi-user-mailbox: {name: Multi-User Mailbox, monthly: 3.00, ref: §5.2.8}
      pager-notification: {name: Pager Notification, monthly: 2.00, ref: §5.2.8}
      directory-exempt: {name: Unable to use a directory, ref: §4.6.2}
      lifeline:
        name: Lifeline
        monthly: {class: {residence: 8.00}}
        credit: true
        exempt_from: ["911", relay]
        ref: §12.2.4

    # Cards have no rate.
    # Reading: though §4.7 names local calls and the caller's service, operator surcharges also apply to toll, and
    # usage follows the payer's plan.
    charges:
      directory.local: &directory {price: 1.00, ref: §4.6.3, free_from_payphone: true}
      directory.instate: *directory
      directory.national: *directory
      directory.operator: *directory
      operator.station: {price: 1.25, ref: §9.3}
      operator.collect: {price: 1.50, ref: §9.3}
      operator.third-party: {price: 1.50, ref: §9.3}
      operator.person: {price: 3.00, ref: §9.3}
      operator.verify: {price: 1.25, ref: §9.3}
      operator.interrupt: {price: 3.25, ref: §9.3}    # $2.00, and the verification too (§4.4.2).
      feature.three-way: {price: 0.75, ref: §9.2.1}
      feature.call-return: {price: 0.65, ref: §9.2.1}
      feature.repeat-dial: {price: 0.65, ref: §9.2.1}
      feature.trace: {price: 2.70, ref: §9.2.1}

    allowances:
      allowance.directory:
        {name: 50 directory calls exempt, calls: 50, covers: [directory.*], with_feature: directory-exempt, ref: §4.6.2}
      cap.three-way: {name: Three-way calling monthly cap, cap: 7.50, covers: [feature.three-way], ref: §9.2.1}
      cap.call-return: {name: Call return monthly cap, cap: 7.50, covers: [feature.call-return], ref: §9.2.1}
      cap.repeat-dial: {name: Repeat dialing monthly cap, cap: 6.50, covers: [feature.repeat-dial], ref: §9.2.1}
      # Reading: toll-free calls are not in this total.
      rounding.toll: {name: Toll total rounded, round_total: true, pooled: true, covers: [toll], ref: §10.3}

    # No amount is filed for the relay surcharge. Put it in taxes.csv as "relay", by the line.
    emergency_fee: {ref: §9.6}

    services:
      did-termination: {name: DID trunk termination, monthly: 23.95, install: 33.50, ref: §5.2.3}
      did-block-20: {name: Block of 20 additional DID numbers, monthly: 3.45, install: 15.00, ref: §5.2.3}
      did-block-100: {name: Block of 100 additional DID numbers, monthly: 17.45, install: 15.00, ref: §5.2.3}
      integrated-12: {name: Integrated Voice/Data with 12 channels, monthly: 387.00, ref: §5.2.6}
      integrated-16: {name: Integrated Voice/Data with 16 channels, monthly: 412.80, ref: §5.2.6}
      integrated-20: {name: Integrated Voice/Data with 20 channels, monthly: 419.25, ref: §5.2.6}
      integrated-23: {name: Integrated Voice/Data with 23 channels, monthly: 445.05, ref: §5.2.6}
      auto-attendant: {name: Auto Attendant per menu, monthly: 10.00, ref: §5.2.9}
      additional-listing: {name: Additional business listing, monthly: 6.00, install: 9.80, ref: §9.4.2}
      non-published: {name: Non-published number, monthly: 1.10, install: 9.80, ref: §9.4.2}
      non-listed: {name: Non-listed number, monthly: 1.10, install: 9.80, ref: §9.4.2}
      printed-detail: {name: Long distance detail on a printed invoice, monthly: 10.00, ref: §2.6.2}
      individual-case: {name: Individual case arrangement, monthly: icb, install: icb, ref: §7.3}

    one_time:
      teleconference: {name: Teleconferencing, price: 0.095, unit: caller-minute, ref: §5.2.7}
      primary-order: {name: Primary service order, price: 35.00, ref: §3.5}
      secondary-order: {name: Secondary service order, price: 20.00, ref: §3.5}
      account-set-up: {name: Account set-up, price: 25.00, ref: §3.5}
      record-order: {name: Record order, price: 20.00, ref: §3.5}
      number-change: {name: Telephone number change, price: 35.00, ref: §3.5}
      collect-restriction: {name: Third number and collect call restriction, price: 10.00, ref: §4.9.3}
      toll-restriction: {name: Toll restriction, price: 10.00, ref: §4.9.3}
      did-blocking: {name: DID third party and collect blocking, price: 25.00, additional: 10.00, ref: §4.9.3}
      large-blocking: {name: Blocking for more than 200 lines, price: icb, ref: §4.9.3}
      # Reading: of §9.4.4's four loose prices, §4.9.3 accounts for the two of $10, which leaves $5 for each of these.
      blocking-900: {name: 900 and 700 blocking, price: 5.00, ref: §9.4.4}
      blocking-900-971: {name: "900, 971, 974 and 700 blocking", price: 5.00, ref: §9.4.4}
      call-blocking: {name: Selective or per-call blocking, price: 2.00, ref: §9.4.4}
      did-establishment: {name: DID service establishment, price: 174.20, ref: §5.2.3}
      pri-reconfiguration: {name: PRI reconfiguration, price: 75.00, ref: §5.2.5}
      integrated-set-up: {name: Integrated access set-up, price: 899.00, ref: §5.2.6}
      auto-attendant-1-5: {name: Auto Attendant set-up for a menu of 1 to 5, price: 100.00, ref: §5.2.9}
      auto-attendant-6-12: {name: Auto Attendant set-up for a menu of 6 to 12, price: 200.00, ref: §5.2.9}
      auto-attendant-13-25: {name: Auto Attendant set-up for a menu of 13 to 25, price: 300.00, ref: §5.2.9}
      # Reading: the scan has lost the prices of these four, so each charge comes with its amount from the filed page.
      service-order: {name: Service order charge, price: icb, ref: §9.1.1}
      premises-visit: {name: Premises visit, price: icb, ref: §9.1.4}
      trouble-isolation: {name: Trouble isolation, price: icb, ref: §9.1.4}
      carrier-change: {name: Change of long-distance carrier, price: icb, ref: §9.1.6}
      restoration: {name: Restoration, price: 35.00, ref: §9.1.2}
      central-office-line: {name: Central office line charge, price: 35.00, ref: §9.1.5}
      remote-call-forwarding: {name: Remote Call Forwarding, price: 30.00, ref: §9.1.7}
      trace-preparation: {name: Call trace preparation, price: 5.00, ref: §9.2.1}
      bad-check: {name: Bad check, price: 15.00, ref: §2.6.7}
      cancelled-order: {name: Costs of a cancelled order, price: icb, ref: §2.6.5}
      special-construction: {name: Special construction, price: icb, ref: §7.1}
      non-routine-work: {name: Non-routine installation or maintenance, price: icb, ref: §7.2}
      termination: {name: Termination liability, price: icb, ref: §2.8.1}
