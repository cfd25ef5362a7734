//! Times in every form, on one time line.

use super::*;

fn times(cells: &str) -> Outcome {
    let rows = cells.split('|').map(|cell| format!("a\tx\t{cell}\n"));
    log(format!("user\titem\ttime\n{}", rows.collect::<String>()))
}

fn shown(outcome: &Outcome) -> String {
    let Dataset { log, clock, .. } = outcome.dataset();
    let actions = log.items().flat_map(|item| log.all_actions(item));
    actions.map(|action| clock.format(action.time)).collect::<Vec<_>>().join("|")
}

#[test]
fn every_spelling_of_a_moment_is_that_moment() {
    let spellings = [
        "2013-11-25 13:05:00",
        "2013-11-25T13:05:00.000Z",
        "2013-11-25T15:05:00+02:00",
        "2013-11-25 07:35:00-0530",
        "2013-11-25 14:05+01",
        "2013/11/25 13:05",
        "25.11.2013 13:05",
        "25/11/13 13:05",
        "11/25/2013 1:05:00 PM",
        "25-Nov-2013 13:05",
        "Nov 25, 2013 1:05 PM",
        "November 25th, 2013 at 1:05pm",
        "Mon Nov 25 13:05:00 +0000 2013",
        "Mon, 25 Nov 2013 08:05:00 EST",
        "Mon Nov 25 2013 14:05:00 GMT+0100 (Central European Standard Time)",
        "20131125T130500Z",
        "20131125130500",
        "2013年11月25日 13:05",
        "41603.5451388889",
        "1385384700",
        "1.3853847e+9",
        "1385384700000",
        "1385384700000000",
        "1385384700000000000",
    ];
    check(&spellings.map(|cell| (cell, "2013-11-25 13:05")), times, shown);
}

#[test]
fn a_column_is_judged_as_a_whole() {
    let cases = [
        ("01/02/2022|28/05/2022", "2022-02-01 00:00|2022-05-28 00:00"),
        ("01/02/2022|05/28/2022", "2022-01-02 00:00|2022-05-28 00:00"),
        ("01.02.2022", "2022-02-01 00:00"),
        ("03/03/2022", "2022-03-03 00:00"),
        ("20220201|20220528", "2022-02-01 00:00|2022-05-28 00:00"),
        ("20220201|20229999", "20220201|20229999"),
        ("2013-11-25|1385384700|2014-01-01", "2013-11-25 00:00|2013-11-25 13:05|2014-01-01 00:00"),
        ("12:00 AM Jan 5 1999|1999-02", "1999-01-05 00:00|1999-02-01 00:00"),
        ("1999|2004", "1999|2004"),
        ("3|0.25|-1|1e-3", "-1|0.001|0.25|3"),
        ("-428716800|1300000000", "1956-06-01 00:00|2011-03-13 07:06"),
    ];
    check(&cases, times, shown);
}

#[test]
fn dates_that_fit_both_orders_are_asked_about() {
    times("01/02/2022|03/04/2022").assert_refused(&["line 2", "01/02/2022", "--date-order"]);
    times("22-02-01|22-03-04").assert_refused(&["ymd"]);
    times("28/05/2022|05/28/2022").assert_refused(&["28/05/2022", "05/28/2022"]);
    let chosen =
        with("a,x,01/02/2022\n", |options| options.date_order = Some(DateOrder::MonthFirst));
    assert_eq!(shown(&chosen), "2022-01-02 00:00");
    let settled_late = times(&format!("{}05/28/2022", "01/02/2022|".repeat(5000)));
    assert!(shown(&settled_late).starts_with("2022-01-02"));
}

#[test]
fn assumptions_are_told() {
    assert!(times("1385384700000").notice("time_unit").message.contains("Unix milliseconds"));
    assert!(times("2013-11-25").notice("time_zone").message.contains("UTC"));
    times("1385384700|1385384700000").notice("mixed_times");
    times("1.38538E+12").notice("lost_digits");
    assert_eq!(times("2013-02-30|2013-03-01|2013-03-02").notice("bad_rows").count, 1);
}

#[test]
fn durations_follow_the_unit() {
    let ticks = |cells, tau: &str| times(cells).dataset().clock.ticks(tau.parse().unwrap());
    assert_eq!(ticks("1385384700000", "90s"), 90_000);
    assert_eq!(ticks("1385384700000", "90"), 90);
    assert_eq!(ticks("1385384700000000000", "365d"), 31_536_000_000_000_000);
    assert_eq!(ticks("2013-11-25", "90"), 90);
    assert_eq!(ticks("1999|2004", "365d"), 1);
    assert_eq!(ticks("1|2.25", "1m"), 6000);
}

#[test]
fn moments_are_read_in_the_logs_unit_or_as_dates() {
    let clock = times("1385384700000000001").dataset().clock;
    assert_eq!(clock.parse("1385384700000000001"), Ok(1_385_384_700_000_000_001));
    assert_eq!(clock.parse("2013-11-25 13:05"), Ok(1_385_384_700_000_000_000));
    assert!(clock.parse("01/02/2013").is_err() && clock.parse("soon").is_err());
    assert!(times("1|2").dataset().clock.parse("2013-11-25").is_err());
}

#[test]
fn files_in_different_units_share_one_clock() {
    let outcome = dropped(&[
        "source,target,time\na,b,2013-11-25 13:05\n",
        "user,item,time\na,x,1385384700500\n",
    ]);
    assert_eq!(
        (outcome.ties(), outcome.actions()),
        ("a>b@1385384700".into(), "a,x,1385384700.5".into())
    );
    assert_eq!(
        dropped(&["user,item,time\na,x,2000\n", "user,item,time\nb,x,0.5\n"]).actions(),
        "b,x,0.5 a,x,2000"
    );
}
