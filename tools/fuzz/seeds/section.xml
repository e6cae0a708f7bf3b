<DIV8 N="9.1" hierarchy_metadata="title-47"><HEAD>§ 9.1 Stations of 70 watts.</HEAD>
<XREF>Link to an amendment published at 91 FR 1.</XREF>
<P>(a) <I>Stations at 150-174 MHz.</I> At most 1.5 kW <SU>3</SU>, for two and one-half years, from March 4, 2024.</P>
<FTNT><P><SU>3</SU> At night, 9 watts north of 39°15′ N. See §§ 90.5(a) and 90.7.</P></FTNT>
<P>(b)(1) At most 60 watts, or <E T="03">43 + 10 log</E><E T="52">10</E> (P) dB, for $3,730.00.</P>
<P>(i) One.</P><P>(ii) Two.</P><EXTRACT><FP>Frequency Bands (kHz)</FP><FP>2514, 2550 and 2582</FP></EXTRACT>
<P>(c) Limits:</P>
<DIV><TABLE><CAPTION>Table 1 to paragraph (c)</CAPTION>
<THEAD><TR><TH rowspan="2">Band (kHz)</TH><TH colspan="2">Power <sup>2</sup></TH></TR><TR><TH>(W)</TH><TH>Channel</TH></TR></THEAD>
<TBODY><TR><TD>2000-4000 <sup>1</sup></TD><TD>800</TD><TD>65A</TD></TR><TR><TD colspan="3">Above 4 MHz</TD></TR>
<TR><TD>4000-900,000</TD><TD>400</TD><TD>Do.</TD></TR><TR><TD>Height (m)</TD><TD>15</TD><TD>45</TD></TR></TBODY>
<TFOOT><TR><TD><sup>1</sup> Or 5 W.</TD></TR><TR><TD><sup>2</sup> Peak.</TD></TR></TFOOT></TABLE></DIV>
<P>(d)-(f) [Reserved]</P><img src="d.gif"/><CITA>[51 FR 31213, Sept. 2, 1986]</CITA></DIV8>
