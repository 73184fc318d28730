# yaml-language-server: $schema=../tariff.schema.json
# Citizens Communications Corporation: local exchange services in Virginia.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: citizens
name: Citizens Communications

versions:
  - effective: 2005-05-19

    billing:
      ref: §3.6.2
      proration: thirty-days
      minimum_one_month: true     # Reading: the "minimum period" that §3.6.2 A names is one month.
      terms: {offered: none, extendable: true, ref: §7.7 G}    # Only a PRI has terms.
      back_billing_days: 90
      late_charge: {percent: 1.5, excludes: [local-taxes], ref: §3.6.2 C}
      outages:
        # Reading: an outage of over a day is rounded up as a whole, and those that count as one add their lengths.
        plan: &outage
          ref: §3.7
          steps: {4 h: 1/3 d, 8 h: 1/2 d, 12 h: 2/3 d, 16 h: 1 d}
          round_up_to: 4 h
          merge_from: 2 h
          with_features: true
        service: *outage

    local_area:
      ref: §4.1.3 B
      exchanges:
        # Reading: Ballard is local for every line, whether or not it pays for extended-area calling.
        VA/Meadows of Dan: [VA/Meadows of Dan, VA/Ararat, VA/Ballard, VA/Stuart, VA/Woolwine]

    # There is no toll rate.
    plans:
      res-flat: {name: Residence One Party, class: residence, monthly: 9.77, ref: §4.1.4 B, local: flat}
      bus-flat: {name: Business One Party, class: business, monthly: 20.09, ref: §4.1.4 A, local: flat}
      trunk: {name: Business Single Trunk, monthly: 41.37, class: business, local: flat, ref: §4.1.4 A}
      payphone-flat: {name: Pay Telephone Service flat, monthly: 41.37, class: payphone, local: flat, ref: §4.1.4 A}
      # No message rate is filed, so its local calls have no price.
      payphone-message: {name: Pay Telephone Service message, monthly: 20.09, class: payphone, ref: §4.1.4 A}
      # Reading: a Centrex line is §5.4 A.3's, with an access connection of its own.
      centrex:
        name: Centrex line with its own access
        monthly: 20.09
        class: business
        centrex: true
        local: flat
        ref: §5.4 A

      # A bundle is a residence line with television, and for the first five Internet. It has no calling features.
      # The activation fee is waived for a customer who stays a year, and otherwise owed for the time left.
      # Reading: a move to another bundle gives up the first, and starts a new year.
      movie-megapak: &bundle
        name: Movie MegaPak
        class: bundle
        monthly: 182.90
        ref: §8.2.1
        local: flat
        commitment: {months: 12, fee: 99.95}
      megapak: {<<: *bundle, name: MegaPak, monthly: 137.90, ref: §8.2.2}
      superpak: {<<: *bundle, name: SuperPak, monthly: 122.90, ref: §8.2.3}
      smartpak: {<<: *bundle, name: SmartPak, monthly: 102.90, ref: §8.2.4}
      saverpak: {<<: *bundle, name: SaverPak, monthly: 92.90, ref: §8.2.5}
      crest-pak: {<<: *bundle, name: Telephone and Television Crest Pak, monthly: 90.90, ref: §8.2.6}
      signature-pak: {<<: *bundle, name: Telephone and Television Signature Pak, monthly: 80.90, ref: §8.2.7}

    features:
      # Reading: a bundle pays the residence price.
      extended-area:
        name: Extended area calling to Ballard
        monthly: {class: {residence: 0.73, bundle: 0.73, business: 1.50, payphone: 3.09}}
        ref: §4.2.3
      automatic-payment:
        name: Automatic electronic payment discount
        monthly: {class: {bundle: 1.50}}
        credit: true
        ref: §8.2
      electronic-invoice: {name: Electronic invoice discount, monthly: {class: {bundle: 1.50}}, credit: true, ref: §8.2}
      directory-exempt: {name: Unable to use a directory, ref: §4.3}
      unable-to-dial: {name: Unable to dial, ref: §4.4}
      emergency-agency: {name: Public emergency agency, ref: §4.5.1}
      blocking-700-900: {name: 700/900 Blocking, ref: §3.16}
      # Speed calling and voice mail are in the packages too, but this tariff has no price for them.
      # Reading: a line with a package has all its features, so it pays for none of them by the use.
      # Reading: "Caller ID Deluxe" is Call Waiting ID (§4.9.1 A.6), "Caller ID Name and Number" is Caller ID Advanced,
      # and "Telemarketing Screening" is either kind of Telemarketing Do Not Disturb.
      ultimate-package:
        name: Citizens Ultimate Package
        monthly: 12.95
        includes: [anonymous-call-rejection, call-forwarding, forward-busy, call-hold, call-return, call-transfer,
                   call-waiting, do-not-disturb, do-not-disturb-pin, repeat-dial, selective-call-acceptance,
                   selective-call-forwarding, selective-call-rejection, telemarketing-block,
                   telemarketing-block-advanced, three-way, voice-data-protection, warm-line,
                   caller-id, call-waiting-id, teen-line]
        ref: §4.9.3 B
      # Advantage has either Caller ID or voice mail (§4.9.2 A.2), so each choice has an id.
      advantage-package:
        name: Citizens Advantage Package
        monthly: 8.95
        includes: [anonymous-call-rejection, call-forwarding, forward-busy, call-hold, call-return, call-transfer,
                   call-waiting, do-not-disturb, do-not-disturb-pin, repeat-dial, selective-call-acceptance,
                   selective-call-forwarding, selective-call-rejection, telemarketing-block,
                   telemarketing-block-advanced, three-way, voice-data-protection, warm-line,
                   caller-id]
        ref: §4.9.3 B
      advantage-package-voice-mail:
        name: Citizens Advantage Package with Voice Mail
        monthly: 8.95
        includes: [anonymous-call-rejection, call-forwarding, forward-busy, call-hold, call-return, call-transfer,
                   call-waiting, do-not-disturb, do-not-disturb-pin, repeat-dial, selective-call-acceptance,
                   selective-call-forwarding, selective-call-rejection, telemarketing-block,
                   telemarketing-block-advanced, three-way, voice-data-protection, warm-line]
        ref: §4.9.3 B
      anonymous-call-rejection: {name: Anonymous Call Rejection, monthly: 1.00, ref: §4.9.3}
      call-forwarding: {name: Call Forwarding Variable, monthly: 1.30, ref: §4.9.3}
      forward-busy: {name: Call Forwarding Busy Line/No Answer, monthly: 1.50, ref: §4.9.3}
      call-hold: {name: Call Hold, monthly: 1.00, ref: §4.9.3}
      call-return: {name: Call Return, monthly: 2.00, ref: §4.9.3}
      caller-id: {name: Caller ID Advanced, monthly: 6.00, includes: [anonymous-call-rejection], ref: §4.9.3}
      # Reading: Call Waiting ID is a delivery of name and number too, which §4.9.1 A.1 gives the rejection to.
      call-waiting-id: {name: Call Waiting ID, monthly: 6.00, includes: [anonymous-call-rejection], ref: §4.9.3}
      number-blocking: {name: Calling Number Delivery Blocking, monthly: 0, ref: §4.9.3}
      call-transfer: {name: Call Transfer, monthly: 1.75, ref: §4.9.3}
      call-waiting:
        name: Call Waiting
        monthly: 1.75
        includes: [cancel-call-waiting, voice-data-protection]    # §4.9.1 A.10 and §4.9.3 A.27
        ref: §4.9.3
      cancel-call-waiting: {name: Cancel Call Waiting, monthly: 0.60, ref: §4.9.3}
      call-within: {name: Call Within, monthly: 0, ref: §4.9.3}
      distinctive-ring: {name: Distinctive Ringing, monthly: 1.50, ref: §4.9.3}
      do-not-disturb: {name: Do Not Disturb, monthly: 1.50, ref: §4.9.3}
      # Reading: the price with a PIN is for the whole feature, and is not added to the price without one.
      do-not-disturb-pin:
        {name: Do Not Disturb with PIN Override, monthly: 2.00, includes: [do-not-disturb], ref: §4.9.3}
      find-me: {name: Group Ring Find Me, monthly: 3.50, ref: §4.9.3}
      hot-line: {name: Hot Line, monthly: 1.50, ref: §4.9.3}
      music-on-hold: {name: Music On Hold, monthly: 2.00, ref: §4.9.3}
      priority-ring: {name: Priority Ringing, monthly: 1.50, ref: §4.9.3}
      repeat-dial: {name: Repeat Dialing, monthly: 1.00, ref: §4.9.3}
      selective-call-acceptance: {name: Selective Call Acceptance, monthly: 2.00, ref: §4.9.3}
      selective-call-forwarding: {name: Selective Call Forwarding, monthly: 2.00, ref: §4.9.3}
      selective-call-rejection: {name: Selective Call Rejection, monthly: 2.00, ref: §4.9.3}
      teen-line: {name: Teen Line, monthly: 3.50, ref: §4.9.3}
      telemarketing-block: {name: Telemarketing Do Not Disturb Basic, monthly: 3.00, ref: §4.9.3}
      telemarketing-block-advanced: {name: Telemarketing Do Not Disturb Advanced, monthly: 3.50, ref: §4.9.3}
      three-way: {name: Three-way Calling, monthly: 1.80, ref: §4.9.3}
      voice-data-protection: {name: Voice/Data Protection, monthly: 0.50, ref: §4.9.3}
      voice-data-protection-call-waiting: {name: Voice/Data Protection with Call Waiting, monthly: 0, ref: §4.9.3}
      wake-up: {name: Wake Up Service, monthly: 1.50, ref: §4.9.3}
      warm-line: {name: Warm Line, monthly: 1.75, ref: §4.9.3}
      # Reading: the scan does not show the column of remote activation's price; it is taken as monthly.
      remote-activation: {name: Call Forwarding Remote Activation, monthly: 0.50, ref: §4.9.3}

    # §4.3 prices only numbers in the local area.
    area_code_directory: toll

    charges:
      directory.local: {price: 0.29, ref: §4.3, free_with_feature: directory-exempt}
      directory.operator: {price: 0.58, ref: §4.3, free_with_feature: directory-exempt}
      directory.connect: {price: 0.30, ref: §4.3}
      operator.card: {price: 0.60, ref: §4.4}
      operator.station: {price: 0.75, ref: §4.4, free_with_feature: unable-to-dial}
      operator.collect: {price: 0.75, ref: §4.4}
      operator.third-party: {price: 0.75, ref: §4.4}
      operator.person: {price: 1.50, ref: §4.4}
      operator.verify: {price: 0.75, ref: §4.5.1, free_with_feature: emergency-agency}
      operator.interrupt: {price: 1.55, ref: §4.5.1, free_with_feature: emergency-agency}
      feature.three-way: {price: 0.50, ref: §4.9.3}
      feature.call-return: {price: 0.50, ref: §4.9.3}
      feature.repeat-dial: {price: 0.50, ref: §4.9.3}
      feature.trace: {price: 1.00, ref: §4.9.3}

    allowances:
      # Reading: an account is one premises.
      allowance.directory:
        {name: 3 directory calls for each line included, calls: 3, pooled: true, covers: [directory.local], ref: §4.3}

    emergency_fee: {ref: §3.6.2 D}

    services:
      additional-listing-bus: {name: Additional business listing, monthly: 1.25, ref: §4.8.1}
      additional-listing-res: {name: Additional residence listing, monthly: 1.00, ref: §4.8.1}
      foreign-listing-bus: {name: Foreign exchange business listing, monthly: 1.90, ref: §4.8.1}
      foreign-listing-res: {name: Foreign exchange residence listing, monthly: 1.60, ref: §4.8.1}
      non-list: {name: Non-list number, monthly: 1.25, ref: §4.8.1}
      non-published: {name: Non-published number, monthly: 2.00, ref: §4.8.1}
      # Centrex features, by the line or for the whole group. The quantity is the number of lines. Two tables are
      # headed Selective Call Forward.
      # Reading: the tier that the number of Centrex lines falls in prices every line.
      centrex-return-call:
        name: Centrex Return Call
        monthly: {quantity: {1-10: 3.50, 11-50: 2.50, 51-100: 2.25, 101-400: 2.00, 401+: 1.75}}
        ref: §5.4 C
      centrex-return-call-group:
        name: Centrex Return Call for a group
        monthly: {quantity: {1-10: 20.00, 11-50: 100.00, 51-100: 225.00, 101-400: 700.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-repeat-dial:
        name: Centrex Repeat Dialing
        monthly: {quantity: {1-10: 3.50, 11-50: 2.50, 51-100: 2.25, 101-400: 2.00, 401+: 1.75}}
        ref: §5.4 C
      centrex-repeat-dial-group:
        name: Centrex Repeat Dialing for a group
        monthly: {quantity: {1-10: 20.00, 11-50: 100.00, 51-100: 200.00, 101-400: 650.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-caller-id:
        name: Centrex Caller ID
        monthly: {quantity: {1-10: 6.00, 11-50: 5.00, 51-100: 4.00, 101-400: 3.00, 401+: 1.75}}
        ref: §5.4 C
      centrex-caller-id-group:
        name: Centrex Caller ID for a group
        monthly: {quantity: {1-10: 35.00, 11-50: 175.00, 51-100: 275.00, 101-400: 650.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-caller-id-name:
        name: Centrex Caller ID with Name
        monthly: {quantity: {1-10: 7.00, 11-50: 6.00, 51-100: 5.00, 101-400: 4.00, 401+: 2.75}}
        ref: §5.4 C
      centrex-caller-id-name-group:
        name: Centrex Caller ID with Name for a group
        monthly: {quantity: {1-10: 40.00, 11-50: 200.00, 51-100: 300.00, 101-400: icb, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-selective-forward-6:
        name: Centrex Selective Call Forward (item 6)
        monthly: {quantity: {1-10: 4.00, 11-50: 3.50, 51-100: 3.00, 101-400: 2.75, 401+: 2.50}}
        ref: §5.4 C
      centrex-selective-forward-6-group:
        name: Centrex Selective Call Forward (item 6) for a group
        monthly: {quantity: {1-10: 30.00, 11-50: 150.00, 51-100: 250.00, 101-400: 900.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-selective-acceptance:
        name: Centrex Selective Call Acceptance
        monthly: {quantity: {1-10: 4.25, 11-50: 4.00, 51-100: 3.75, 101-400: 3.50, 401+: 3.25}}
        ref: §5.4 C
      centrex-selective-acceptance-group:
        name: Centrex Selective Call Acceptance for a group
        monthly: {quantity: {1-10: 35.00, 11-50: 175.00, 51-100: 350.00, 101-400: 1200.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-call-block:
        name: Centrex Call Block
        monthly: {quantity: {1-10: 4.00, 11-50: 3.75, 51-100: 3.50, 101-400: 3.25, 401+: 3.00}}
        ref: §5.4 C
      centrex-call-block-group:
        name: Centrex Call Block for a group
        monthly: {quantity: {1-10: 35.00, 11-50: 165.00, 51-100: 285.00, 101-400: 1200.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      centrex-selective-forward-9:
        name: Centrex Selective Call Forward (item 9)
        monthly: {quantity: {1-10: 4.00, 11-50: 3.00, 51-100: 2.75, 101-400: 2.50, 401+: 2.25}}
        ref: §5.4 C
      centrex-selective-forward-9-group:
        name: Centrex Selective Call Forward (item 9) for a group
        monthly: {quantity: {1-10: 25.00, 11-50: 120.00, 51-100: 250.00, 101-400: 900.00, 401+: icb}}
        for_all: true
        ref: §5.4 C
      # A PRI is for six months at least, and a term that ends early owes half of what is left (§7.7 G).
      # Reading: the PRI access line's rows have lost their labels, and take the terms of the tables after them.
      pri-access-line:
        name: PRI access line
        monthly: {term: {0: 185.00, 12-23: 185.00, 24-35: 180.00, 36-59: 178.00, 60-84: 170.00}}
        termination_percent: 50
        commitment: {months: 6, ref: §7.2 D}
        ref: §7.7 A
      pri-one-way:
        name: PRI one-way interface
        monthly: {term: {0: 151.00, 12-23: 150.00, 24-35: 149.00, 36-59: 148.00, 60-84: 147.00}}
        install: {term: {0: 230.00, 12-23: 130.00, 24-35: 20.00, 36-59: 0, 60-84: 0}}
        termination_percent: 50
        commitment: {months: 6, ref: §7.2 D}
        ref: §7.7 B
      pri-two-way:
        name: PRI two-way interface
        monthly: {term: {0: 295.00, 12-23: 275.00, 24-35: 255.00, 36-59: 235.00, 60-84: 210.00}}
        install: {term: {0: 230.00, 12-23: 130.00, 24-35: 20.00, 36-59: 0, 60-84: 0}}
        termination_percent: 50
        commitment: {months: 6, ref: §7.2 D}
        ref: §7.7 B
      pri-b-channel:
        name: PRI B channel
        monthly: {term: {0: 17.25, 12-23: 17.00, 24-35: 16.50, 36-59: 16.00, 60-84: 15.50}}
        install: {term: {0: 5.00, 12-23: 5.00, 24-35: 5.00, 36-59: 0, 60-84: 0}}
        termination_percent: 50
        commitment: {months: 6, ref: §7.2 D}
        ref: §7.7 C
      pri-d-channel:
        name: PRI initial D channel
        monthly: {term: {0: 18.25, 12-23: 17.00, 24-35: 16.50, 36-59: 16.00, 60-84: 15.50}}
        install: {term: {0: 5.00, 12-23: 5.00, 24-35: 5.00, 36-59: 0, 60-84: 0}}
        termination_percent: 50
        commitment: {months: 6, ref: §7.2 D}
        ref: §7.7 C
      # Reading: an option whose row has a term is a part of the PRI under §7.7 G.1. It has no six-month minimum.
      pri-d-backup:
        name: PRI D channel backup
        monthly: 50.00
        install: 20.00
        <<: &pri-option {terms: 12-84, termination_percent: 50, ref: §7.7 D}
      pri-caller-id: {<<: *pri-option, name: PRI incoming call identification, monthly: 100.00}
      pri-circular-hunt: {<<: *pri-option, name: PRI circular hunt, monthly: 25.00, install: 100.00}
      pri-national-isdn-2: {<<: *pri-option, name: PRI National ISDN-2 protocol, monthly: 0}
      pri-e911-screening: {<<: *pri-option, name: PRI E911 call screening, monthly: 125.00, install: 150.00}
      individual-case:
        {name: Individual case arrangement or special assembly, monthly: icb, install: icb, terms: 1+, ref: §6.1}

    one_time:
      service-order: {name: Service order, price: 15.18, ref: §4.6.1.1}
      service-order-payphone: {name: Pay telephone service order, price: 29.81, ref: §4.6.1.1}
      record-order: {name: Record order, price: 15.18, ref: §4.6.1.2}
      record-order-payphone: {name: Pay telephone record order, price: 29.81, ref: §4.6.1.2}
      restoration: {name: Restoration of service, price: 15.00, ref: §4.6.1.3}
      # Reading: these five prices have lost their labels. The first three follow the classes of §4.6.1, and the last
      # two are the other charges that §4.6.2.1 and §4.6.2.2 name, in that order.
      line-connection-res: {name: Residence line connection, price: 8.67, ref: §4.6.2.3}
      line-connection-bus: {name: Business line connection, price: 10.29, ref: §4.6.2.3}
      line-connection-payphone: {name: Pay telephone line connection, price: 10.29, ref: §4.6.2.3}
      line-change: {name: Line change, price: 10.00, ref: §4.6.2.3}
      line-restoration: {name: Line restoration after a requested suspension, price: 15.00, ref: §4.6.2.3}
      equipment-damage: {name: Damaged or lost equipment, price: icb, ref: §3.3 B}
      interface-placement: {name: Network interface placed on request, price: icb, ref: §3.5.3}
      maintenance-visit: {name: Maintenance visit, price: icb, ref: §3.5.4}
      order-cancellation: {name: Cancellation of an order, price: icb, ref: §3.10.1}
      non-routine-work: {name: Non-routine installation or maintenance, price: icb, ref: §3.11}
      special-construction: {name: Special construction, price: icb, ref: §3.15}
      unreturned-equipment: {name: Bundle equipment not returned, price: icb, ref: §8.2}
      presubscription: {name: Presubscription change, price: 5.00, ref: §3.14.2}
      returned-check: {name: Returned check, price: 20.00, ref: §3.6.2 E}
      pri-access-line:
        name: PRI access line installation
        price: {term: {0: 300.00, 12-23: 200.00, 24-35: 110.00, 36-59: 0, 60-84: 0}}
        additional: {term: {0: 110.00, 12-23: 110.00, 24-35: 110.00, 36-59: 0, 60-84: 0}}
        ref: §7.7 A
      # Reading: a move is the access line's installation, the physical change (165.00) and one visit (125.00).
      pri-move:
        name: PRI access line move within a building
        price: {term: {0: 590.00, 12-23: 490.00, 24-35: 400.00, 36-59: 290.00, 60-84: 290.00}}
        additional: {term: {0: 275.00, 12-23: 275.00, 24-35: 275.00, 36-59: 165.00, 60-84: 165.00}}
        ref: §7.7 E
      pri-physical-change: {name: PRI physical termination change, price: 165.00, ref: §7.7 F}
      pri-programming-change: {name: PRI programming change, price: 35.00, ref: §7.7 F}
      pri-premises-visit: {name: PRI premises visit or inside move, price: 125.00, ref: §7.7 F}
