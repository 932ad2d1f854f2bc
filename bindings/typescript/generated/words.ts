// Written by `npm run generate` from grammar.js and words.ts. Do not edit.

export const RESERVED_WORDS = ["abstract","alias","and","as","base","break","case","choice","class","constraint","continue","default","else","final","fn","for","forall","friend","if","impl","import","in","interface","let","library","like","match","namespace","not","observe","or","override","package","partial","private","protected","return","returned","then","var","virtual","where","while"];
export const NEWER_KEYWORDS = new Set(["adapt","array","auto","bool","char","const","eval","expand","export","extend","extern","form","generic","impls","inline","match_first","musteval","ref","require","runtime","self","static","str","template","type","typeof","unsafe","unused","val"]);
