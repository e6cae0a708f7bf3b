# yaml-language-server: $schema=../../schemas/table.json
format: 1
id: station_classes
title: Station classes
citation: 47 CFR § 1.923(a)
source: The FCC's ULS code definitions of July 2024, grouped by their first letters
confirmed_through: 2024-07-18
keys:
  code: {unit: text}
columns:
  group: {unit: text}
rows:
  - group: base
    code: [FB, FB2, FB2A, FB2C, FB2I, FB2J, FB2K, FB2L, FB2S, FB2T, FB4, FB4A, FB4C, FB4I, FB4J, FB4K, FB4L, FB4S, FB4T,
           FB6, FB6A, FB6C, FB6I, FB6J, FB6K, FB6L, FB6S, FB6T, FB7, FB7A, FB7C, FB7I, FB7J, FB7K, FB7L, FB7S, FB7T,
           FB8, FB8A, FB8C, FB8I, FB8J, FB8K, FB8L, FB8S, FB8T, FBA, FBAT, FBBS, FBC, FBCT, FBGS, FBI, FBJ, FBK, FBL,
           FBS, FBSI, FBST, FBT]
  - group: fixed
    code: [FX, FX0S, FX1, FX1A, FX1C, FX1I, FX1J, FX1K, FX1L, FX1S, FX1T, FX2, FX2A, FX2C, FX2I, FX2J, FX2K, FX2L, FX2S,
           FX2T, FX3, FX3A, FX3C, FX3I, FX3J, FX3K, FX3L, FX3S, FX3T, FX5, FXA, FXB, FXC, FXCO, FXCT, FXDI, FXI, FXIO,
           FXJ, FXK, FXL, FXO, FXOA, FXOC, FXOI, FXOJ, FXOK, FXOL, FXOS, FXOT, FXRP, FXRX, FXS, FXSB, FXT, FXTS, FXV,
           FXW, FXY, FXYC, FXZ, FXZC]
  - group: mobile
    code: [M08C, MLSB, MO, MO3, MO3A, MO3C, MO3I, MO3J, MO3K, MO3L, MO3S, MO3T, MO5, MO6, MO6A, MO6C, MO6I, MO6J, MO6K,
           MO6L, MO6S, MO6T, MO7, MO7A, MO7C, MO7I, MO7J, MO7K, MO7L, MO7S, MO7T, MO8, MO8A, MO8C, MOA, MOC, MOI, MOJ,
           MOK, MOL, MOS, MOT]
  - group: other
    code: [AOX, APC, APX, APX2, AVW, AX, AX1, AX2, DGP, DLT, DLT1, ELT, ELT1, FA, FA1, FA2, FAA, FAA1, FAA2, FAB, FAC,
           FAS, FAS1, FAT, FAT1, FAT3, FC, FC2, FCA, FCA2, FCL, FCL2, FCU, FCU1, FIS, FIS1, FIS2, FLT, FLTC, FLTI, FLTL,
           FLU, FLU1, FMA1, GCO, LR, LRC, LRJ, LRK, LRS, LRT, MFL, MFL1, MFL2, MFX, MFX2, MOU1, MR, MRT, MRT2, MSC,
           MSC2, MSR, MSR2, RCO, RLA, RLA1, RLA2, RLB, RLB1, RLB2, RLC, RLC2, RLD, RLD1, RLD2, RLG, RLG1, RLG2, RLL,
           RLL1, RLL2, RLO, RLO1, RLO2, RLR, RLR2, RLT, RLT1, RLT2, RNV, RNV1, RNV2, RPC, SAR, SAR1, UAT, UAT1, UAT2,
           WDX, WDXS, WDXT]
