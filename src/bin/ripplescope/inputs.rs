//! The flags that name files and say how to read them.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ripplescope::read::{
    ColumnChoices, DateOrder, Direction, Inference, Input, ItemKind, Options, Settings, Shape,
    TimeUnit, read_with,
};
use ripplescope::{Engine, Error, Notice, project};

use crate::failure::Failure;
use crate::flags::choice;
use crate::output::{notify, with_progress};
use crate::per_file::PerFile;

const GUESSES: &str = "Input, where a guess is wrong";

#[derive(clap::Args)]
#[command(next_help_heading = "Input")]
pub struct Inputs {
    /// A file of ties: source,target[,weight][,time]. May be repeated; - is standard input
    #[arg(long, global = true, value_name = "FILE")]
    graph: Vec<PathBuf>,
    /// A file of actions, user,item,time[,tags], or of messages. May be repeated; - is standard input
    #[arg(long, global = true, value_name = "FILE")]
    log: Vec<PathBuf>,
    /// A table that names the ids of people, items or tags. May be repeated
    #[arg(long, global = true, value_name = "FILE")]
    names: Vec<PathBuf>,
    /// Any of these, or a zip or workbook of several, told apart by content. May be repeated
    #[arg(long, global = true, value_name = "FILE")]
    input: Vec<PathBuf>,
    /// A project saved from the page, in place of other files. It also gives tau and the seed
    #[arg(long, global = true, value_name = "FILE", conflicts_with_all = ["graph", "log", "names", "input"])]
    project: Option<PathBuf>,
    /// What a tie from the first column to the second means [default: as the file says, else influences]
    #[arg(long, global = true, value_name = "WAY", value_parser = choice::<Direction>())]
    direction: Option<Direction>,
    /// What counts as an item in messages
    #[arg(long, global = true, value_name = "KIND", value_parser = choice::<ItemKind>(), default_value_t)]
    item_kind: ItemKind,
    /// Takes each message's words as its tags, beside any hashtags
    #[arg(long, global = true)]
    words_as_tags: bool,
    /// Divides the weights of each person's incoming ties by their sum
    #[arg(long, global = true)]
    scale_weights: bool,
    /// Takes people whose names differ only in letter case or spacing as one
    #[arg(long, global = true)]
    merge_names: bool,
    /// When to guess ties from a log that comes with no network
    #[arg(long, global = true, value_name = "WHEN", value_parser = choice::<Inference>(), default_value_t)]
    infer_ties: Inference,
    /// Replaces people's ids and names by Person 1, Person 2 and so on, in all that is shown or saved
    #[arg(long, global = true, conflicts_with = "project")]
    pseudonyms: bool,
    #[command(flatten)]
    guesses: Guesses,
}

#[derive(clap::Args)]
#[command(next_help_heading = GUESSES)]
struct Guesses {
    /// The graph's columns, by header or by number from 1: source=A,target=B[,weight=C][,time=D]
    #[arg(long, global = true, value_name = "COLUMNS")]
    graph_columns: Option<ColumnChoices>,
    /// The log's: user=A,item=B,time=C[,tags=D]; year=, month=, day= for time=; text= for messages
    #[arg(long, global = true, value_name = "COLUMNS")]
    log_columns: Option<ColumnChoices>,
    /// The columns of the table of names: id=A,name=B
    #[arg(long, global = true, value_name = "COLUMNS")]
    names_columns: Option<ColumnChoices>,
    /// The graph's layout: ties, matrix, adjacency, survey, groups or messages
    #[arg(long, global = true, value_name = "SHAPE", value_parser = choice::<Shape>(), hide_possible_values = true)]
    graph_shape: Option<Shape>,
    /// The log's layout: actions, cascades, adoptions or messages
    #[arg(long, global = true, value_name = "SHAPE", value_parser = choice::<Shape>(), hide_possible_values = true)]
    log_shape: Option<Shape>,
    /// What numeric times count
    #[arg(long, global = true, value_name = "UNIT", value_parser = choice::<TimeUnit>())]
    time_unit: Option<TimeUnit>,
    /// How to read a date such as 01/02/2024
    #[arg(long, global = true, value_name = "ORDER", value_parser = choice::<DateOrder>())]
    date_order: Option<DateOrder>,
    /// Whether first rows hold the columns' names: yes or no. FILE=yes is for one file
    #[arg(long, global = true, value_name = "YES|NO", value_parser = |text: &str| PerFile::parse(text, yes_or_no))]
    header: Vec<PerFile<bool>>,
    /// The character between cells, or tab, or space. FILE=tab is for one file
    #[arg(long, global = true, value_name = "CHARACTER", value_parser = |text: &str| PerFile::parse(text, delimiter))]
    delimiter: Vec<PerFile<u8>>,
    /// The text's encoding, such as windows-1251 or shift_jis. FILE=NAME is for one file
    #[arg(long, global = true, value_name = "NAME", value_parser = |text: &str| PerFile::parse(text, |name| Ok(name.to_owned())))]
    encoding: Vec<PerFile<String>>,
    /// The one sheet of a workbook, or relation of a network file, to read
    #[arg(long, global = true, value_name = "NAME")]
    sheet: Option<String>,
}

type Bytes = Box<dyn Read>;

impl Inputs {
    /// Reads the files, and shows their notices.
    pub fn open(&self) -> Result<Engine, Failure> {
        let (engine, notices) = self.open_quietly()?;
        notify(&notices);
        Ok(engine)
    }

    /// Reads the files, and returns their notices.
    pub fn open_quietly(&self) -> Result<(Engine, Vec<Notice>), Failure> {
        if let Some(path) = &self.project {
            let (dataset, about) = project::read(&path.display().to_string(), open_file(path)?)?;
            return Ok((Engine::new(dataset), about.notices));
        }
        let mut inputs = self.graphs()?;
        if !self.log.is_empty() {
            inputs.extend(self.logs()?);
        }
        inputs.extend(self.unsorted()?);
        if self.is_empty() {
            return Err(Failure::Usage(
                "There is nothing to read. Give --graph FILE, --log FILE or both.".into(),
            ));
        }
        self.read(inputs)
    }

    /// The settings of the project, if one is named.
    pub fn project_settings(&self) -> Result<BTreeMap<String, String>, Failure> {
        let Some(path) = &self.project else { return Ok(BTreeMap::new()) };
        Ok(project::read_about(&path.display().to_string(), open_file(path)?)?.settings)
    }

    /// Reads the network alone, and shows its notices.
    pub fn open_graph(&self) -> Result<Engine, Failure> {
        if !self.input.is_empty() {
            let message =
                "A stream cannot tell files apart by content. Give them with --graph and --log.";
            return Err(Failure::Usage(message.into()));
        }
        if self.pseudonyms {
            let message = "A stream cannot give pseudonyms. First run convert --pseudonyms, and stream what it writes.";
            return Err(Failure::Usage(message.into()));
        }
        if self.graph.is_empty() {
            return Err(Error::NoGraph.into());
        }
        let (engine, notices) = self.read(self.graphs()?)?;
        notify(&notices);
        Ok(engine)
    }

    /// Whether no file is named.
    pub fn is_empty(&self) -> bool {
        self.paths().next().is_none()
    }

    /// Whether the data is a project's, whose log cannot be streamed apart from its network.
    pub fn is_project(&self) -> bool {
        self.project.is_some()
    }

    /// The logs, not yet read.
    pub fn logs(&self) -> Result<Vec<Input<'static>>, Failure> {
        if self.log.is_empty() {
            return Err(Error::NoLog.into());
        }
        self.files(&self.log, Input::log, self.guesses.log_columns.as_ref(), self.guesses.log_shape)
    }

    /// Every file that is named.
    fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.graph, &self.log, &self.names, &self.input]
            .into_iter()
            .flatten()
            .chain(&self.project)
    }

    /// Fails if writing to `path` would destroy a file that is being read, or any without `force`.
    pub fn check_output(&self, path: &Path, force: bool) -> Result<(), Failure> {
        let Ok(real) = path.canonicalize() else { return Ok(()) };
        let fault =
            if self.paths().any(|input| input.canonicalize().is_ok_and(|input| input == real)) {
                "is one of the files being read. Write elsewhere"
            } else if !force {
                "is already there. Choose another --out, or add --force"
            } else {
                return Ok(());
            };
        Err(Failure::Input(format!("{} {fault}.", path.display())))
    }

    /// The files of `--input`. A single one takes the columns and shape that no other file is there for.
    fn unsorted(&self) -> Result<Vec<Input<'static>>, Failure> {
        let Guesses { graph_columns, log_columns, names_columns, graph_shape, log_shape, .. } =
            &self.guesses;
        let roles = [
            ("graph", &self.graph, graph_columns, *graph_shape),
            ("log", &self.log, log_columns, *log_shape),
            ("names", &self.names, names_columns, None),
        ];
        let unclaimed = roles.into_iter().filter(|(_, paths, columns, shape)| {
            paths.is_empty() && (columns.is_some() || shape.is_some())
        });
        match (&unclaimed.collect::<Vec<_>>()[..], self.input.len()) {
            ([], _) => self.files(&self.input, Input::new, None, None),
            ([(_, _, columns, shape)], 1) => {
                self.files(&self.input, Input::new, columns.as_ref(), *shape)
            }
            ([(role, ..), ..], _) => Err(Failure::Usage(format!(
                "Columns or a shape are given for the {role}, but not its file. Give it with --{role} FILE."
            ))),
        }
    }

    /// The networks and the tables of names.
    fn graphs(&self) -> Result<Vec<Input<'static>>, Failure> {
        if self.paths().filter(|path| *path == Path::new("-")).count() > 1 {
            return Err(Failure::Usage(
                "Standard input can be read once. Give - for one file only.".into(),
            ));
        }
        let Guesses { graph_columns, names_columns, graph_shape, .. } = &self.guesses;
        let mut inputs =
            self.files(&self.graph, Input::graph, graph_columns.as_ref(), *graph_shape)?;
        inputs.extend(self.files(&self.names, Input::names, names_columns.as_ref(), None)?);
        Ok(inputs)
    }

    fn files(
        &self,
        paths: &[PathBuf],
        role: fn(String, Bytes) -> Input<'static>,
        columns: Option<&ColumnChoices>,
        shape: Option<Shape>,
    ) -> Result<Vec<Input<'static>>, Failure> {
        let mut options = Options::default();
        options.columns = columns.cloned().unwrap_or_default();
        options.shape = shape;
        options.direction = self.direction;
        options.item_kind = self.item_kind;
        options.time_unit = self.guesses.time_unit;
        options.date_order = self.guesses.date_order;
        options.sheet.clone_from(&self.guesses.sheet);
        let Guesses { header, delimiter, encoding, .. } = &self.guesses;
        let meant = header.iter().map(|one| &one.file).chain(delimiter.iter().map(|one| &one.file));
        let mut meant = meant.chain(encoding.iter().map(|one| &one.file)).flatten();
        if let Some(file) = meant.find(|file| !self.paths().any(|path| path.ends_with(file))) {
            let file = file.display();
            return Err(Failure::Usage(format!(
                "A setting is given for {file}, which is not among the files. Write its name as it is given."
            )));
        }
        let input = |path: &PathBuf| {
            let mut options = options.clone();
            options.header = PerFile::pick(header, path);
            options.delimiter = PerFile::pick(delimiter, path);
            options.encoding = PerFile::pick(encoding, path);
            Ok(open(path, role)?.with_options(options))
        };
        paths.iter().map(input).collect()
    }

    fn read(&self, inputs: Vec<Input<'_>>) -> Result<(Engine, Vec<Notice>), Failure> {
        let mut settings = Settings::default();
        settings.scale_weights = self.scale_weights;
        settings.merge_names = self.merge_names;
        settings.inference = self.infer_ties;
        settings.pseudonyms = self.pseudonyms;
        settings.words_are_tags = self.words_as_tags;
        let reading = with_progress(|progress| read_with(inputs, &settings, progress))?;
        Ok((Engine::new(reading.dataset), reading.notices))
    }
}

fn open(path: &Path, role: fn(String, Bytes) -> Input<'static>) -> Result<Input<'static>, Failure> {
    if path == Path::new("-") {
        return Ok(role("standard input".into(), Box::new(io::stdin())));
    }
    let file = open_file(path)?;
    let size = file.metadata().ok().filter(|about| about.is_file()).map(|about| about.len());
    let input = role(path.display().to_string(), Box::new(file));
    Ok(match size {
        Some(size) => input.with_size(size),
        None => input,
    })
}

fn open_file(path: &Path) -> Result<File, Failure> {
    File::open(path).map_err(|error| Failure::file("open", path, &error))
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        [byte] => Ok(*byte),
        _ => Err("give one ASCII character, or tab, or space"),
    }
}

fn yes_or_no(text: &str) -> Result<bool, &'static str> {
    match &*text.to_lowercase() {
        "yes" | "y" | "true" | "t" | "on" | "1" => Ok(true),
        "no" | "n" | "false" | "f" | "off" | "0" => Ok(false),
        _ => Err("give yes or no"),
    }
}
