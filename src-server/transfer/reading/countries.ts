import { dictionary, NAMING_LANGUAGES } from './words'

/** ISO 3166-1: each country's two-letter code, then its three-letter one. Kosovo's are informal. */
const CODES = `
  ADAND AEARE AFAFG AGATG AIAIA ALALB AMARM AOAGO AQATA ARARG ASASM ATAUT AUAUS AWABW AXALA AZAZE
  BABIH BBBRB BDBGD BEBEL BFBFA BGBGR BHBHR BIBDI BJBEN BLBLM BMBMU BNBRN BOBOL BQBES BRBRA BSBHS
  BTBTN BVBVT BWBWA BYBLR BZBLZ CACAN CCCCK CDCOD CFCAF CGCOG CHCHE CICIV CKCOK CLCHL CMCMR CNCHN
  COCOL CRCRI CUCUB CVCPV CWCUW CXCXR CYCYP CZCZE DEDEU DJDJI DKDNK DMDMA DODOM DZDZA ECECU EEEST
  EGEGY EHESH ERERI ESESP ETETH FIFIN FJFJI FKFLK FMFSM FOFRO FRFRA GAGAB GBGBR GDGRD GEGEO GFGUF
  GGGGY GHGHA GIGIB GLGRL GMGMB GNGIN GPGLP GQGNQ GRGRC GSSGS GTGTM GUGUM GWGNB GYGUY HKHKG HMHMD
  HNHND HRHRV HTHTI HUHUN IDIDN IEIRL ILISR IMIMN ININD IOIOT IQIRQ IRIRN ISISL ITITA JEJEY JMJAM
  JOJOR JPJPN KEKEN KGKGZ KHKHM KIKIR KMCOM KNKNA KPPRK KRKOR KWKWT KYCYM KZKAZ LALAO LBLBN LCLCA
  LILIE LKLKA LRLBR LSLSO LTLTU LULUX LVLVA LYLBY MAMAR MCMCO MDMDA MEMNE MFMAF MGMDG MHMHL MKMKD
  MLMLI MMMMR MNMNG MOMAC MPMNP MQMTQ MRMRT MSMSR MTMLT MUMUS MVMDV MWMWI MXMEX MYMYS MZMOZ NANAM
  NCNCL NENER NFNFK NGNGA NINIC NLNLD NONOR NPNPL NRNRU NUNIU NZNZL OMOMN PAPAN PEPER PFPYF PGPNG
  PHPHL PKPAK PLPOL PMSPM PNPCN PRPRI PSPSE PTPRT PWPLW PYPRY QAQAT REREU ROROU RSSRB RURUS RWRWA
  SASAU SBSLB SCSYC SDSDN SESWE SGSGP SHSHN SISVN SJSJM SKSVK SLSLE SMSMR SNSEN SOSOM SRSUR SSSSD
  STSTP SVSLV SXSXM SYSYR SZSWZ TCTCA TDTCD TFATF TGTGO THTHA TJTJK TKTKL TLTLS TMTKM TNTUN TOTON
  TRTUR TTTTO TVTUV TWTWN TZTZA UAUKR UGUGA UMUMI USUSA UYURY UZUZB VAVAT VCVCT VEVEN VGVGB VIVIR
  VNVNM VUVUT WFWLF WSWSM XKXKX YEYEM YTMYT ZAZAF ZMZMB ZWZWE`

/** Names in common use, and official ones, that `Intl` does not give. */
const OTHER_NAMES = {
  AE: ['UAE'],
  CD: ['Democratic Republic of the Congo', 'DR Congo'],
  CI: ['Ivory Coast'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic'],
  GB: ['UK', 'Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  IR: ['Iran, Islamic Republic of'],
  KR: ['Korea, Republic of', 'Republic of Korea'],
  MD: ['Moldova, Republic of'],
  MK: ['Macedonia'],
  MM: ['Myanmar', 'Burma'],
  NL: ['Holland'],
  RU: ['Russian Federation'],
  SZ: ['Swaziland'],
  TR: ['Turkey'],
  TZ: ['Tanzania, United Republic of'],
  US: ['United States of America'],
}

function countryNames(): (readonly [string, string])[] {
  const codes = CODES.trim()
    .split(/\s+/)
    .map((pair) => [pair.slice(2), pair.slice(0, 2)] as const)
  const namesIn = (language: string, style: 'long' | 'short') => {
    const names = new Intl.DisplayNames(language, { type: 'region', style })
    return codes.map(([, code]) => [names.of(code) ?? code, code] as const)
  }
  return [
    ...codes.map(([, code]) => [code, code] as const),
    ...codes,
    ...Object.entries(OTHER_NAMES).flatMap(([code, names]) =>
      names.map((name) => [name, code] as const),
    ),
    ...NAMING_LANGUAGES.flatMap((language) => [
      ...namesIn(language, 'long'),
      ...namesIn(language, 'short'),
    ]),
  ]
}

const countryNamed = dictionary(countryNames)

/** The two-letter code, from a code of either length or a name. */
export function countryFor(text: string): string | undefined {
  const asIntlHasIt = text
    .replace(/^the /i, '')
    .replace(/ and /i, ' & ')
    .replace(/^saint /i, 'St. ')
  return countryNamed(text) ?? countryNamed(asIntlHasIt)
}
