# What all business papers share: the month's days, the rates of tax and the commonest words.
domain: trade
document:
  standard_rate: =percent(by_language(pick(20, 20, 20, 23, 15, 10, 8.25, 7.5), 19, 20, 21, 20, 13, 10, 15, 18))
  reduced_rate: =percent(by_language(5, 7, 5.5, 10, 10, 9, 8, 5, 5))
  tax_name: =if(standard_rate < 9, 'Sales tax|Tax', if(standard_rate < by_language(16, 0, 0, 0, 0, 0, 0, 0, 99), 'GST', 'VAT|VAT|VAT|Tax'))
let:
  month_start: =date(year(today), month(today), 1)
  days_so_far: =day(today)
  days_in_month: =day(month_end(today))
  period: =format(today, '%B %Y')
  date_heading: Date
  description_heading: Description|Description|Details|Particulars
  amount_heading: Amount|Amount|Total|Value|Line total
  quantity_heading: Qty|Quantity|Qty.
  price_heading: Unit price|Price|Price each|Rate
  unit_heading: Unit|Unit|UOM
  number_heading: No.|Pos.|Line|#
  total_label: Total|Total|Totals|Grand total
  subtotal_label: Subtotal|Sub-total|Subtotal
lists:
  # One text, so that a translation can name the towns of its own country.
  towns: |
    name
    [Ashford|Bedford|Bristol|Cambridge|Carlisle|Chester|Clayton|Dayton|Dover|Durham|Exeter|Fairview|Franklin|Georgetown|Halifax|Hamilton|Kingston|Lancaster|Leeds|Lincoln|Madison|Milton|Newport|Norwich|Oxford|Perth|Plymouth|Portland|Preston|Reading|Richmond|Salem|Springfield|Stirling|Windsor|York]
