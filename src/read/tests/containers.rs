//! Encodings, archives and workbooks.

use std::io::{Cursor, Write};

use flate2::Compression;
use flate2::write::GzEncoder;
use zip::write::SimpleFileOptions;

use super::*;

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(files: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A workbook of sheets written as CSV. A cell is a number after `=`, and a date after `@`.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |cell: &str| match cell.split_at(1) {
        ("=", number) => format!("<c><v>{number}</v></c>"),
        ("@", serial) => format!("<c s='1'><v>{serial}</v></c>"),
        _ => format!("<c t='inlineStr'><is><t>{cell}</t></is></c>"),
    };
    let (mut files, mut names, mut links) = (Vec::new(), String::new(), String::new());
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    for (index, (name, text)) in sheets.iter().enumerate() {
        let rows = text
            .lines()
            .map(|line| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>()));
        let sheet =
            format!("<worksheet><sheetData>{}</sheetData></worksheet>", rows.collect::<String>());
        files.push((format!("xl/worksheets/{index}.xml"), sheet));
        names += &format!("<sheet name='{name}' r:id='r{index}'/>");
        links += &format!(
            "<Relationship Id='r{index}' Type='{kind}/worksheet' Target='worksheets/{index}.xml'/>"
        );
    }
    let styles =
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>";
    let root =
        format!("<Relationship Id='r' Type='{kind}/officeDocument' Target='xl/workbook.xml'/>");
    files.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        (
            "xl/workbook.xml".into(),
            format!("<workbook xmlns:r='{kind}'><sheets>{names}</sheets></workbook>"),
        ),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml".into(), styles.into()),
    ]);
    zip(&files.iter().map(|(name, text)| (&**name, text)).collect::<Vec<_>>())
}

#[test]
fn text_is_decoded_whatever_its_encoding() {
    let text = "source,target\r\nJosé Muñoz,Zoë\r\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 5] = [
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into(),
        ["source,target\nJosé Muñoz,Zo".as_bytes(), b"\xeb\n"].concat(),
    ];
    for file in &files {
        assert_eq!(graph(file).ties(), "José Muñoz>Zoë");
    }
    assert!(graph(&files[3]).notice("encoding").message.contains("windows-1252"));
    let russian = encoding_rs::WINDOWS_1251.encode("Анна Петрова,Борис Иванов\n").0;
    let late = ["a,b\n".repeat(100_000).as_bytes(), &russian].concat();
    assert_eq!(graph(late).ties(), "a>b Анна Петрова>Борис Иванов");
}

#[test]
fn gzip_and_zip_are_unpacked() {
    assert_eq!(graph([gzip(b"a,b\n"), gzip(b"b,c\n")].concat()).ties(), "a>b b>c");
    let archive = zip(&[
        ("data/ties.csv.gz", gzip(b"source,target\na,b\n")),
        ("data/log.csv", b"user,item,time\na,x,1\n".into()),
        ("data/photo.png", b"\x89PNG\r\n".into()),
        ("README.txt", b"read me".into()),
        ("__MACOSX/._log.csv", b"\0\x05".into()),
    ]);
    let outcome = dropped(&[&archive]);
    assert_eq!((outcome.ties(), outcome.actions()), ("a>b".into(), "a,x,1".into()));
    assert!(outcome.notice("skipped_files").message.contains("photo.png"));
    assert_eq!((graph(&archive).ties(), graph(&archive).actions()), ("a>b".into(), String::new()));
}

#[test]
fn bad_archives_are_refused() {
    let whole = gzip("a,b\nc,d\n".repeat(50).as_bytes());
    graph(&whole[..whole.len() - 12]).assert_refused(&["cannot be read"]);
    graph(&zip(&[("a", "a,b\n")])[..40]).assert_refused(&["cannot be unpacked"]);
    graph(zip(&[("a.png", b"\x89PNG"), ("b.png", b"\x89PNG")])).assert_refused(&["nothing in it"]);
    graph(gzip(&gzip(&gzip(&gzip(b"a,b\n"))))).assert_refused(&["nest"]);
    let bomb = vec![b'a'; 17 << 20];
    graph(gzip(&bomb)).assert_refused(&["200 times"]);
    graph(zip(&[("a", bomb)])).assert_refused(&["200 times"]);
}

#[test]
fn text_that_unpacks_too_far_is_refused_before_any_of_it_becomes_rows() {
    let (bomb, dense) = (gzip(&b"a,b\n".repeat(5 << 20)), gzip(&b"a,b\n".repeat(100_000)));
    let inputs = vec![Input::graph("g", &bomb[..])];
    let (previews, reading) = read_with_previews(inputs, &Settings::default(), &Progress::silent());
    Outcome(reading).assert_refused(&["200 times"]);
    assert_eq!(previews[0].row_count, 0);
    assert_eq!(graph(dense).notice("repeated_edges").count, 99_999);
}

#[test]
fn a_workbooks_sheets_are_told_apart() {
    let book = workbook(&[
        ("Ties", "source,target\n1234567890123456789,=7\n=1234567890123456789,=7"),
        ("Log", "user,item,time\n=7,x,@41603.5"),
        ("Blank", ""),
    ]);
    let outcome = dropped(&[&book]);
    assert_eq!(outcome.ties(), "1.2345678901234568E+18>7 1234567890123456789>7");
    assert_eq!(outcome.actions(), "7,x,1385380800");
    assert_eq!(outcome.notice("lost_digits").count, 1);
    let options = Options { sheet: Some("Nope".into()), ..Options::default() };
    super::outcome(vec![Input::new("b", &book[..]).with_options(options)])
        .assert_refused(&["\"Ties\", \"Log\""]);
}

#[test]
fn the_limit_on_unpacking_holds_across_layers_and_files() {
    // Each layer of this shrinks less than the limit allows.
    let mut inner = GzEncoder::new(Vec::new(), Compression::none());
    inner.write_all(&b"a,b\n".repeat(5 << 20)).unwrap();
    graph(gzip(&inner.finish().unwrap())).assert_refused(&["200 times"]);
    let part = gzip(&[b"a,b\n".to_vec(), vec![b'\n'; 9 << 20]].concat());
    assert_eq!(dropped(&[&part]).ties(), "a>b");
    dropped(&[&part, &part]).assert_refused(&["200 times"]);
    graph(zip(&[("1", &part), ("2", &part), ("3", &part)])).assert_refused(&["200 times"]);
    let header = format!(
        "{},\"version\":1,\"about\":{{\"title\":\"\",\"settings\":{{}},\"notices\":[]}}}}\n",
        crate::project::SIGNATURE
    );
    let project = gzip(&[header.into_bytes(), vec![b' '; 90 << 20]].concat());
    assert!(crate::project::read("p", &project[..]).unwrap_err().to_string().contains("200 times"));
}

/// A Zstandard frame with Reddit's window of 2 GB: a block of plain text, and blocks of line ends.
fn zstd(text: &[u8], blank_blocks: usize) -> Vec<u8> {
    let block = |size: usize, kind: usize, is_last: bool| {
        (size << 3 | kind << 1 | usize::from(is_last)).to_le_bytes()[..3].to_vec()
    };
    let blanks = [block(1 << 17, 1, false), b"\n".into()].concat().repeat(blank_blocks);
    [vec![0x28, 0xb5, 0x2f, 0xfd, 0, 21 << 3], blanks, block(text.len(), 0, true), text.into()]
        .concat()
}

#[test]
fn zstandard_is_read_across_frames_and_refused_before_its_window_fills() {
    let skippable = b"\x50\x2a\x4d\x18\x01\0\0\0x".to_vec();
    assert_eq!(graph([zstd(b"a,b\n", 0), skippable, zstd(b"b,c\n", 0)].concat()).ties(), "a>b b>c");
    graph(zstd(b"a,b\n", 16_000)).assert_refused(&["200 times"]);
    graph(&zstd(b"a,b\nb,c\n", 0)[..12]).assert_refused(&["cannot be read"]);
}

#[test]
fn an_opendocument_sheet_of_endless_repeats_is_refused() {
    let cell = "<table:table-cell table:number-columns-repeated='9000' office:value='1'/>";
    let content = format!(
        "<table:table><table:table-row table:number-rows-repeated='9000'>{cell}</table:table-row></table:table>"
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    graph(zip(&[("mimetype", kind), ("content.xml", &content)]))
        .assert_refused(&["cells", "limit"]);
}
