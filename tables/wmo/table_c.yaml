# yaml-language-server: $schema=../../specs/table_c.schema.json
#
# BUFR Table C: the data description operators of WMO's Manual on Codes (WMO-No. 306), FM 94.
# An exact descriptor is looked up before its family, whose operand is spelt YYY.
#
# `sets` gives each setting that an operator changes, as (YYY x times + plus) // over. The values
# of all operators in force add up. `does` names a primitive; the schema says what each one is.
exempt-classes: [31]
operators:
  "201YYY":
    title: Change data width
    doc: Numbers take YYY - 128 bits more. Text, codes and flags stay as they are.
    sets: {width: {plus: -128}}
  "201000":
    title: Cancel change data width
    cancels: 201YYY

  "202YYY":
    title: Change scale
    doc: Numbers have YYY - 128 more decimal places. Text, codes and flags stay as they are.
    sets: {scale: {plus: -128}}
  "202000":
    title: Cancel change scale
    cancels: 202YYY

  "203YYY":
    title: Change reference values
    doc: Up to 203255, each element stands for its own new reference value, in YYY bits with a sign.
    sets: {new-reference-width: {}}
    prefix: new_reference
  "203255":
    title: End of new reference values
    cancels: 203YYY
  "203000":
    title: Cancel change reference values
    cancels: 203YYY
    does: forget-references

  "204YYY":
    title: Add associated field
    doc: YYY bits come before each element. The 031021 that follows says what they mean.
    sets: {associated-width: {}}
    nests: true
    name: associated_field
  "204000":
    title: Cancel add associated field
    doc: Only the latest associated field ends.
    cancels: 204YYY

  "205YYY":
    title: Signify character
    doc: The data hold YYY characters here.
    does: insert-text
    name: text

  "206YYY":
    title: Signify data width for the immediately following local descriptor
    doc: The next descriptor takes YYY bits, so a reader without its table can step over it.
    does: describe-next
    name: local

  "207YYY":
    title: Increase scale, reference value and data width
    doc: Numbers have YYY more decimal places over the same range.
    sets:
      scale: {}
      reference-power: {}
      width: {times: 10, plus: 2, over: 3}
  "207000":
    title: Cancel increase scale, reference value and data width
    cancels: 207YYY

  "208YYY":
    title: Change width of CCITT IA5 field
    doc: Text elements hold YYY characters.
    sets: {text-length: {}}
  "208000":
    title: Cancel change width of CCITT IA5 field
    cancels: 208YYY

  "221YYY":
    title: Data not present
    doc: In the next YYY descriptors, only the elements of classes 1 to 9 and 31 have data.
    does: leave-out
    classes: [1, 2, 3, 4, 5, 6, 7, 8, 9]

  "222000":
    title: Quality information follows
    doc: The elements of class 33 that follow describe the elements that the bitmap marks.
    does: attach
    classes: [33]

  "223000":
    title: Substituted values operator
    doc: The values of 223255 that follow replace the elements that the bitmap marks.
    does: attach
  "223255":
    title: Substituted values marker operator
    does: mark
    name: substituted_value

  "224000":
    title: First-order statistical values follow
    doc: The values of 224255 are statistics, of the kind that 008023 gives, of the marked elements.
    does: attach
  "224255":
    title: First-order statistical values marker operator
    does: mark
    name: first_order_statistical_value

  "225000":
    title: Difference statistical values follow
    doc: The values of 225255 are differences, of the kind that 008024 gives, of the marked elements.
    does: attach
  "225255":
    title: Difference statistical values marker operator
    doc: One bit wider than the marked element, and centred on zero.
    does: mark
    centred: true
    name: difference_statistical_value

  "232000":
    title: Replaced/retained values follow
    doc: The values of 232255 are what the marked elements held before they were replaced.
    does: attach
  "232255":
    title: Replaced/retained value marker operator
    does: mark
    name: replaced_retained_value

  "235000":
    title: Cancel backward data reference
    doc: Earlier bitmaps end. The next one refers to the elements just before its own operator.
    does: forget-back-reference
  "236000":
    title: Define data present bit-map
    doc: The bitmap that follows is kept for 237000.
    does: keep-bitmap
  "237000":
    title: Use defined data present bit-map
    does: reuse-bitmap
  "237255":
    title: Cancel use defined data present bit-map
    does: forget-bitmap

  "241000":
    title: Define event
    doc: The elements up to 241255 describe an event, such as one whose probability is forecast.
    prefix: event
  "241255":
    title: Cancel define event
    cancels: "241000"
  "242000":
    title: Define conditioning event
    doc: The elements up to 242255 describe the condition of a conditional probability.
    prefix: conditioning_event
  "242255":
    title: Cancel define conditioning event
    cancels: "242000"
  "243000":
    title: Categorical forecast values follow
    doc: The elements up to 243255 bound or stand for a forecast category.
    prefix: categorical_forecast
  "243255":
    title: Cancel categorical forecast values follow
    cancels: "243000"
