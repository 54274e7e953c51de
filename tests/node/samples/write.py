"""Writes the samples beside it, each with the program that its name tells."""

import datetime
import os

import duckdb
import pandas
import polars
import xlsxwriter

os.chdir(os.path.dirname(os.path.abspath(__file__)))
edges = pandas.DataFrame(
    {
        "source": ["Ash", "#tag", 'the "B", too'],
        "target": ["007", "Ash", "René"],
        "weight": [1.234, 2, 0.5],
        "sent": pandas.to_datetime(["2022-01-31 23:30", "2022-02-01 00:00", "2022-03-15 12:00"]),
    }
)
nodes = pandas.DataFrame({"id": ["René", "Dill", "Ash", "007", "#tag", 'the "B", too']})
nodes["label"] = list("abcdef")

edges.set_axis([7, 3, 5]).to_parquet("pandas.parquet")
edges.to_parquet("pandas-gzip.parquet", compression="gzip", row_group_size=2)
edges.astype({"source": object, "target": object}).to_parquet("fastparquet.parquet", engine="fastparquet")
edges.assign(description="long", text_unit_ids=[["a"], [], ["b", "c"]]).to_parquet("lists.parquet")
polars.from_pandas(edges).write_parquet("polars.parquet")
duckdb.sql(
    "copy (select source, target, weight::decimal(9, 3) as weight, sent from edges) to 'duckdb.parquet'"
)
duckdb.sql(
    "copy (select (1234567890123456789 + range)::decimal(38, 0) as source,"
    " unhex('f' || range || '01') as target, {'weight': 5} as properties from range(2)) to 'keys.parquet'"
)
edges.assign(sent=edges.sent.dt.to_period("M")).to_parquet("periods.parquet")
edges.to_parquet("brotli.parquet", compression="brotli")
nodes.set_index("id").to_parquet("nodes.parquet")

for engine in ["openpyxl", "xlsxwriter"]:
    with pandas.ExcelWriter(f"{engine}.xlsx", engine=engine) as book:
        nodes.to_excel(book, sheet_name="People", index=False)
        edges.to_excel(book, sheet_name="Sheet2")

pandas.DataFrame({"from": ["a"], "to": ["b"], "weight": ["=1+1"]}).to_excel(
    "uncalculated.xlsx", engine="xlsxwriter", index=False
)

with xlsxwriter.Workbook("merged.xlsx", {"date_1904": True}) as book:
    sheet = book.add_worksheet()
    day = book.add_format({"num_format": "dd/mm/yyyy"})
    sheet.write("B1", "Who wrote to whom")
    sheet.write_row("B3", ["From", "To", "Weight", "Sent"])
    sheet.merge_range("B4:B5", "Ann Lee", book.add_format())
    sheet.write_rich_string("C4", "Bob", book.add_format({"bold": True}), " ", "Ray")
    sheet.write_formula("C5", '="C"&"y"', None, "Cy")
    sheet.write_formula("D4", "=1+2", None, 3)
    sheet.write("D5", 1200, book.add_format({"num_format": '#,##0 "days"'}))
    sheet.write_datetime("E4", datetime.date(2022, 1, 2), day)
    sheet.write_datetime("E5", datetime.date(2022, 2, 1), day)
