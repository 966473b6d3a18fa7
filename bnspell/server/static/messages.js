// Everything that the page says, as [Bengali, English].

import { load, save } from "./storage.js";

const MESSAGES = {
  title: ["বাংলা বানান পরীক্ষক", "Bengali spell checker"],
  tagline: ["বানান মিলিয়ে নিন, শব্দের গঠন ও রূপ দেখুন", "Check spelling, take words apart, see their forms"],
  otherLanguage: ["English", "বাংলা"],
  yourText: ["আপনার লেখা", "Your text"],
  placeholder: ["এখানে বাংলায় লিখুন, অথবা লেখা পেস্ট করুন…", "Type or paste Bengali here…"],
  example: ["নমুনা", "Example"],
  copy: ["কপি করুন", "Copy"],
  copied: ["লেখাটি কপি হয়েছে", "Copied"],
  previous: ["আগের ভুল", "Previous misspelling"],
  next: ["পরের ভুল", "Next misspelling"],
  noMistakes: ["কোনো ভুল বানান পাওয়া যায়নি", "No misspellings found"],
  oneMistake: ["১টি বানান ভুল হতে পারে", "1 possible misspelling"],
  mistakes: ["{}টি বানান ভুল হতে পারে", "{} possible misspellings"],
  noAnswer: ["সার্ভার থেকে সাড়া পাওয়া যাচ্ছে না", "The server is not answering"],
  keys: [
    "F8 চাপলে পরের ভুলে, Shift+F8 চাপলে আগেরটিতে যাবেন। তিরচিহ্ন দিয়ে বানান বেছে Enter চাপুন; লেখায় ফিরতে Esc।",
    "F8 goes to the next misspelling, Shift+F8 to the one before. Choose with the arrow keys and Enter; Esc returns to the text.",
  ],
  pickWord: [
    "লাল দাগ দেওয়া শব্দে ক্লিক করলে ঠিক বানান পাবেন। অন্য যেকোনো শব্দে ক্লিক করলে দেখবেন তার গঠন ও মূল।",
    "Click an underlined word for corrections. Click any other word to see its morphemes, lemma and root.",
  ],
  misspelled: ["বানানটি ভুল হতে পারে", "This may be misspelled"],
  didYouMean: ["ঠিক বানান হতে পারে", "Did you mean"],
  noSuggestions: ["কাছাকাছি কোনো শব্দ পাওয়া যায়নি।", "No similar word was found."],
  keep: ["শব্দটি ঠিক আছে, রেখে দিন", "Keep this word"],
  keptWords: ["রেখে দেওয়া শব্দ", "Words you kept"],
  forget: ["তালিকা থেকে বাদ দিন: {}", "Stop keeping {}"],
  morphemes: ["গঠন", "Morphemes"],
  lemma: ["আভিধানিক রূপ", "Lemma"],
  root: ["মূল", "Root"],
  verbRoot: ["ধাতু", "Root"],
  grammar: ["ব্যাকরণ", "Grammar"],
  otherReadings: ["আরও হতে পারে", "Could also be"],
  guessed: ["শব্দটি অভিধানে নেই, তাই এটি অনুমান।", "This is a guess: the word is not in the dictionary."],
  noAnalysis: ["শব্দটি বিশ্লেষণ করা যায়নি।", "This word could not be analysed."],
  allForms: ["সব রূপ দেখুন", "See all its forms"],
  forms: ["ক্রিয়ার রূপ ও শব্দরূপ", "Conjugation and declension"],
  lemmaPlaceholder: ["যেমন: করা, বই, আমি", "Such as করা, বই, আমি"],
  show: ["দেখুন", "Show"],
  unknownLemma: ["শব্দটি অভিধানে নেই।", "That word is not in the dictionary."],
  noForms: ["এই শব্দের রূপ বদলায় না।", "This word does not inflect."],
  downloads: ["অভিধান ডাউনলোড করুন", "Download a dictionary"],
  firefox: [
    "about:debugging পাতা থেকে অস্থায়ী অ্যাড-অন হিসেবে যোগ করুন।",
    "Load it as a temporary add-on from about:debugging.",
  ],
  libreoffice: ["ফাইলটি খুললেই এক্সটেনশন হিসেবে যোগ করা যাবে।", "Open the file to add it as an extension."],
  hunspell: ["হানস্পেল চলে এমন যেকোনো প্রোগ্রামের জন্য।", "For any program that uses Hunspell."],
  downloadWait: ["প্রথমবার ফাইল তৈরি হতে কিছুক্ষণ লাগে।", "The first download takes a moment to prepare."],
  privacy: ["সার্ভার আপনার লেখা জমা রাখে না।", "The server does not store your text."],
  apiDocs: ["API নির্দেশিকা", "API reference"],

  ADJ: ["বিশেষণ", "adjective"],
  ADP: ["অনুসর্গ", "postposition"],
  ADV: ["ক্রিয়াবিশেষণ", "adverb"],
  CCONJ: ["যোজক", "conjunction"],
  DET: ["নির্দেশক বিশেষণ", "determiner"],
  INTJ: ["আবেগসূচক শব্দ", "interjection"],
  NOUN: ["বিশেষ্য", "noun"],
  NUM: ["সংখ্যাবাচক শব্দ", "numeral"],
  PART: ["অব্যয়", "particle"],
  PRON: ["সর্বনাম", "pronoun"],
  PROPN: ["নামবাচক বিশেষ্য", "proper noun"],
  SCONJ: ["সাপেক্ষ যোজক", "subordinating conjunction"],
  VERB: ["ক্রিয়া", "verb"],
};

// The features worth naming, in the order that they are said.
const FEATURES = {
  "Voice=Cau": ["প্রযোজক", "causative"],
  "VerbForm=Vnoun": ["ক্রিয়াবিশেষ্য", "verbal noun"],
  "VerbForm=Inf": ["নিমিত্তার্থক অসমাপিকা", "infinitive"],
  "VerbForm=Part": ["অসমাপিকা", "participle"],
  "VerbForm=Conv": ["অসমাপিকা", "non-finite"],
  "Aspect=Prog": ["ঘটমান", "continuous"],
  "Aspect=Perf": ["পুরাঘটিত", "perfect"],
  "Aspect=Hab": ["নিত্যবৃত্ত", "habitual"],
  "Tense=Pres": ["বর্তমান", "present"],
  "Tense=Past": ["অতীত", "past"],
  "Tense=Fut": ["ভবিষ্যৎ", "future"],
  "Mood=Imp": ["অনুজ্ঞা", "imperative"],
  "Mood=Cnd": ["সাপেক্ষ", "conditional"],
  "Person=1": ["উত্তম পুরুষ", "first person"],
  "Person=2": ["মধ্যম পুরুষ", "second person"],
  "Person=3": ["নাম পুরুষ", "third person"],
  "Polite=Form": ["সম্ভ্রমার্থক", "honorific"],
  "Polite=Intim": ["তুচ্ছার্থক", "intimate"],
  "Polarity=Neg": ["নঞর্থক", "negative"],
  "NumType=Ord": ["পূরণবাচক", "ordinal"],
  "Degree=Cmp": ["তুলনাবাচক", "comparative"],
  "Degree=Sup": ["সর্বোচ্চ মাত্রা", "superlative"],
  "Number=Sing": ["একবচন", "singular"],
  "Number=Plur": ["বহুবচন", "plural"],
  "Definite=Def": ["নির্দিষ্ট", "definite"],
  "Case=Acc": ["কর্ম", "objective"],
  "Case=Gen": ["সম্বন্ধ", "genitive"],
  "Case=Loc": ["অধিকরণ", "locative"],
  "Clitic=I": ["বলক ‘ই’", "emphatic ই"],
  "Clitic=O": ["বলক ‘ও’", "inclusive ও"],
  "Style=Arch": ["সাধু", "Sadhu"],
  "Style=Coll": ["কথ্য", "colloquial"],
};

const asked = new URLSearchParams(location.search).get("lang") ?? load("language", "bn");
export let language = asked === "en" ? "en" : "bn";

export function switchLanguage() {
  language = language === "bn" ? "en" : "bn";
  save("language", language);
}

const pick = ([bengali, english]) => (language === "bn" ? bengali : english);

export const say = (name, value = "") =>
  pick(MESSAGES[name] ?? [name, name]).replace("{}", () => value.toLocaleString(language));

export const sayLabel = ({ bengali, english }) => pick([bengali, english]);

export const sayFeatures = (features) =>
  Object.entries(FEATURES)
    .filter(([pair]) => features[pair.split("=")[0]] === pair.split("=")[1])
    .map(([, names]) => pick(names))
    .join(", ");
