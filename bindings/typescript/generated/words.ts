// Written by `npm run generate` from grammar.js and words.ts. Do not edit.

export const NEWER_KEYWORDS = new Set(["adapt","array","auto","bool","char","const","eval","expand","export","extend","extern","form","generic","impls","inline","match_first","musteval","ref","require","runtime","self","static","str","template","type","typeof","unsafe","unused","val"]);
