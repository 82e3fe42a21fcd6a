//! Files that are cut off, damaged, of another kind, or past a limit.

use crate::files::zip;
use crate::formats::{assert_refused, example, frames_of};
use crate::session::read;

#[test]
fn a_cut_off_file_gives_what_it_holds() {
    let trace = example();
    let (session, csv, vcd) = (trace.sigrok_session(), trace.logic_2_csv(), trace.vcd());
    let last_chunk = session
        .windows(10)
        .position(|it| it == b"logic-1-11")
        .unwrap();
    let files = [
        &session[..last_chunk + 20],
        &csv.as_bytes()[..csv.find("0.000230").unwrap() + 13],
        &vcd.as_bytes()[..vcd.find("#230").unwrap() + 3],
        b"40 | C0 06 00 5B\n8",
    ];
    for file in files {
        let capture = read(file).unwrap();
        assert!(capture.is_cut_off);
        assert!(frames_of(capture).0.starts_with("40 | C0 06 00 5B"));
    }
}

#[test]
fn damage_inside_a_file_is_named() {
    let trace = example();
    let csv = trace.logic_2_csv();
    assert_refused(
        csv.replace("0.000077000,0,0,1", "0.000077000,0,7,1"),
        "line 21: `7` is not 0 or 1",
    );
    assert_refused(
        csv.replace("0.000077000", "0.000007000"),
        "line 21: the time goes backwards",
    );
    assert_refused(
        csv.replace("0.000000000", "#REF!"),
        "line 2: `#REF!` is not a time",
    );
    assert_refused(
        trace.vcd().replace("#77000 0\"", "#77000 0?"),
        "no signal has the code `?`",
    );
    let mut session = trace.sigrok_session();
    let chunk = session
        .windows(9)
        .position(|it| it == b"logic-1-2")
        .unwrap();
    session[chunk + 20] ^= 0x10;
    assert_refused(session, "`logic-1-2` in the archive is damaged");
}

#[test]
fn other_files_are_told_what_to_export() {
    assert_refused("", "it is empty");
    assert_refused("Time [s],Channel 0\n", "the table has no row");
    assert_refused(b"<SALEAE>\0\0\0\0", "export the raw data as CSV");
    assert_refused(
        zip(&[("meta.json".into(), b"{}")], None),
        "export the raw data as CSV",
    );
    assert_refused(
        "name,type,start_time\n\"SPI\",\"enable\",0.1\n",
        "not a decoder's table",
    );
    assert_refused(
        "Time [s],Packet ID,MOSI\n0.1,,0x40\n0.2,,0xC0\n",
        "no column holds levels",
    );
}

#[test]
fn an_archive_that_unpacks_to_too_much_is_refused_unread() {
    let metadata = b"capturefile=logic-1\nunitsize=1\nsamplerate=1 MHz\nprobe1=D0\n";
    let mut files = vec![("metadata".to_owned(), &metadata[..])];
    files.extend((1..=3).map(|number| (format!("logic-1-{number}"), &[0; 1000][..])));
    assert_refused(
        zip(&files, Some(3 << 30)),
        "unpacks to 9.0 GiB, and the limit is 8 GiB",
    );
    // One that claims to be small is not unpacked beyond that.
    assert_refused(zip(&files, Some(10)), "is damaged");
}

#[test]
fn other_limits() {
    let names = Vec::from_iter((0..65).map(|it| format!("D{it}"))).join(",");
    assert_refused(
        format!("Time [s],{names}\n0.0{}\n", ",1".repeat(65)),
        "the limit is 64",
    );
    assert_refused(
        format!("40\n8F\n{}", "0".repeat(2 << 20)),
        "line 3: longer than the limit",
    );
    assert_refused(
        "Time [s],D0\n0.0,0\n1e18,1\n",
        "longer than the limit of a year",
    );
}
