//! One pass over a log that is too large to hold.

use super::intake::Intake;
use super::part::no_rows;
use super::times::TimeColumn;
use super::{Input, Settings};
use crate::data::{Decimal, TimeUnit};
use crate::text::counted;
use crate::{Clock, Notice, Progress, Result, Time};

/// If the first times have decimals, later ones may have this many.
const SPARE_DECIMALS: u8 = 9;

/// Later times may be this many times larger than the first ones.
const HEADROOM: i64 = 1_000_000;

/// An action on its way past.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Streamed<'a> {
    /// Who acted.
    pub person: &'a str,
    /// On what.
    pub item: &'a str,
    /// When, in ticks of the clock that `start` was given.
    pub time: Time,
}

/// Hands each action of some logs to `each`, in the files' order, and keeps none.
///
/// The guesses and notices are those of [`read`](super::read), except that the clock is fixed from
/// the first rows. `start` gets it before the first action, and makes the state that is returned.
///
/// ```
/// use ripplescope::Progress;
/// use ripplescope::read::{Input, stream};
///
/// let log = Input::log("log.txt", &b"ann jazz 5\nbob jazz 7\n"[..]);
/// let add = |sum: &mut i64, action: ripplescope::read::Streamed<'_>| Ok(*sum += action.time);
/// let (sum, _notices) = stream(vec![log], &Progress::silent(), |_clock| Ok(0), add)?;
/// assert_eq!(sum, 12);
/// # Ok::<(), ripplescope::Error>(())
/// ```
pub fn stream<S>(
    inputs: Vec<Input<'_>>,
    progress: &Progress,
    start: impl FnOnce(Clock) -> Result<S>,
    mut each: impl FnMut(&mut S, Streamed<'_>) -> Result<()>,
) -> Result<(S, Vec<Notice>)> {
    let (mut start, mut state) = (Some(start), None);
    let mut sink = |clock, action: Streamed<'_>| {
        if let Some(start) = start.take() {
            state = Some(start(clock)?);
        }
        state.as_mut().map_or(Ok(()), |state| each(state, action))
    };
    let names: Vec<_> = inputs.iter().map(|input| input.name.clone()).collect();
    let mut intake = Intake::new(&inputs, &Settings::default(), *progress);
    intake.stream = Some(Stream { sink: &mut sink, clock: None, unit: None, rounded: 0 });
    intake.take_all(inputs)?;
    let Intake { mut notices, stream, .. } = intake;
    if let Some(Stream { rounded: rounded @ 1.., .. }) = stream {
        let times = counted(rounded, "time was", "times were");
        let message = format!("{times} cut to fit the precision that the first rows set.");
        notices.push(Notice::new("rounded_times", rounded, message));
    }
    Ok((state.ok_or_else(|| no_rows().in_file(&names.join(", ")))?, notices))
}

pub(super) struct Stream<'a> {
    sink: &'a mut dyn FnMut(Clock, Streamed<'_>) -> Result<()>,
    clock: Option<Clock>,
    /// The unit of the file being read, once its first action has come.
    pub unit: Option<TimeUnit>,
    rounded: u64,
}

impl Stream<'_> {
    #[inline]
    pub fn push(
        &mut self,
        person: &str,
        item: &str,
        mut time: Decimal,
        column: &TimeColumn,
    ) -> Result<()> {
        let unit = *self.unit.get_or_insert_with(|| column.unit(column.sampled));
        let clock = *self.clock.get_or_insert_with(|| first_clock(unit, column));
        if unit != clock.unit && unit != TimeUnit::Plain && clock.unit != TimeUnit::Plain {
            let seconds = unit.to_seconds(time);
            time = seconds.and_then(|seconds| clock.unit.of_date(seconds)).unwrap_or(time);
        }
        let is_too_large = || clock.decimals > time.decimals && time.room() < clock.decimals;
        self.rounded += u64::from(time.decimals > clock.decimals || is_too_large());
        (self.sink)(clock, Streamed { person, item, time: time.ticks(clock.decimals) })
    }
}

fn first_clock(unit: TimeUnit, column: &TimeColumn) -> Clock {
    let size = column.sampled.size();
    let room = |growth: i64| {
        Decimal::whole(size.digits.saturating_add(1).saturating_mul(growth) / 2).room()
    };
    match unit {
        TimeUnit::Excel => Clock { unit: TimeUnit::Seconds, decimals: 0 },
        _ if column.has_fine_dates => Clock { unit, decimals: 6 },
        _ if column.sampled.decimals == 0 => Clock { unit, decimals: 0 },
        TimeUnit::Plain => Clock { unit, decimals: room(HEADROOM).min(SPARE_DECIMALS) },
        _ => Clock { unit, decimals: room(4).min(SPARE_DECIMALS) },
    }
}
