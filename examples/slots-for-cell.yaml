# ./ucimux decide examples/slots-for-cell.yaml --rrc examples/rrc/cell.asn1.txt
version: 1
name: Slots for a configuration that a log supplies
slots:
  # Set 0 has 12 resources, so the DCI's first CCE helps to choose one.
  - slot: 8
    harqAck: [{bits: 1, pri: 2, firstCce: 8, coresetCces: 16}]

  # Two reports overlap and go on a resource of the multi-CSI list.
  - slot: 9
    csi: [{id: 0, part1Bits: 11}, {id: 1, part1Bits: 19}]

  # The DCI picks the third set of beta offsets.
  - slot: 19
    harqAck: [{bits: 6, pri: 0}]
    pusch:
      - {start: 0, length: 14, prbs: 51, dmrsSymbols: [2], qm: 8, codeRate: 682.5, tbs: 42016, betaIndicator: 2}
