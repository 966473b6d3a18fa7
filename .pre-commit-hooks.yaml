- id: bnspell
  name: bnspell
  description: Check Bengali spelling, grammar and punctuation.
  entry: bnspell check --force-exclude
  language: python
  require_serial: true
- id: bnspell-fix
  name: bnspell fix
  description: Make the safe fixes in Bengali text.
  entry: bnspell fix --force-exclude
  language: python
  require_serial: true
