<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0">
<office:automatic-styles>
<number:number-style style:name="N1"><number:number number:min-integer-digits="1"/><number:text> km</number:text></number:number-style>
<style:style style:name="ce1" style:family="table-cell" style:data-style-name="N1"/>
</office:automatic-styles>
<office:body><office:spreadsheet><table:table table:name="Paths">
<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>
<table:table-row>
<table:table-cell office:value-type="string"><text:p>id</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>filed_on</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>lat1</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>lat2</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>lon1</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>lon2</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>claimed_distance_km</text:p></table:table-cell>
</table:table-row>
<table:table-row>
<table:table-cell office:value-type="string" table:number-rows-spanned="2" table:number-columns-spanned="1"><text:p>A<text:s text:c="2"/>1</text:p></table:table-cell>
<table:table-cell office:value-type="date" office:date-value="2024-03-04"/>
<table:table-cell office:value-type="float" office:value="47.61" table:number-columns-repeated="2"/>
<table:table-cell office:value-type="string"><text:p>122-19-48 W</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="-123.37"/>
<table:table-cell table:style-name="ce1" table:formula="of:=80+5" office:value-type="float" office:value="85"/>
</table:table-row>
<table:table-row table:visibility="collapse"><table:covered-table-cell/><table:table-cell office:value-type="time" office:time-value="PT10H30M00S"/></table:table-row>
<table:table-row table:number-rows-repeated="1000"><table:table-cell table:number-columns-repeated="1000"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document-content>
