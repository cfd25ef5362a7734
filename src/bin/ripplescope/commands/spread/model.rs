//! The flags that choose a model of spread, and set it up.

use ripplescope::Dataset;
use ripplescope::request::spread::{Diffusion, Model, Need};

use super::people::people;
use crate::failure::Failure;
use crate::flags::{self, choice};

#[derive(clap::Args)]
pub struct ContagionFlags {
    /// How people pass things on
    #[arg(long, value_parser = choice::<Model>(), default_value_t)]
    pub model: Model,
    #[arg(long, value_name = "Q", conflicts_with_all = ["need_count", "need_from"])]
    #[arg(help = flags::help(Need::SHARE))]
    need_share: Option<f64>,
    #[arg(long, value_name = "N", conflicts_with = "need_from", help = flags::about(Need::COUNT))]
    need_count: Option<u32>,
    /// The column of the table of people that holds each one's threshold: a share if none is above 1, else a count
    #[arg(long, value_name = "COLUMN")]
    need_from: Option<String>,
    #[arg(long, value_name = "P", help = flags::help(Diffusion::RECOVERY))]
    recovery: Option<f64>,
    #[arg(long, value_name = "N")]
    #[arg(help = format!("{} [default: none, and {} under sis]", Diffusion::STEPS.about(), Diffusion::STEPS.default()))]
    steps: Option<u32>,
    /// People who never act, separated by commas, or @FILE with one on each line
    #[arg(long, value_name = "PEOPLE")]
    block: Vec<String>,
    /// The seeds of a rival cascade, under ic
    #[arg(long, value_name = "PEOPLE")]
    rivals: Vec<String>,
}

impl ContagionFlags {
    /// Refuses a setting of another model, which would otherwise change nothing without a word.
    pub fn check(&self) -> Result<(), Failure> {
        let is_epidemic = self.model.is_epidemic();
        let misplaced = if self.need().is_some() && self.model != Model::Threshold {
            "A threshold needs --model threshold."
        } else if self.recovery.is_some() && !is_epidemic {
            "--recovery needs --model sir or --model sis."
        } else {
            return Ok(());
        };
        Err(Failure::Usage(misplaced.into()))
    }

    pub fn apply(&self, diffusion: &mut Diffusion, dataset: &Dataset) -> Result<(), Failure> {
        (diffusion.model, diffusion.need, diffusion.steps) =
            (self.model, self.need().unwrap_or_default(), self.steps);
        diffusion.recovery = self.recovery.unwrap_or(diffusion.recovery);
        (diffusion.blocked, diffusion.rivals) =
            (people(dataset, &self.block)?, people(dataset, &self.rivals)?);
        Ok(())
    }

    fn need(&self) -> Option<Need> {
        let number = self.need_share.map(Need::Share).or(self.need_count.map(Need::Count));
        number.or(self.need_from.clone().map(Need::Attribute))
    }
}
