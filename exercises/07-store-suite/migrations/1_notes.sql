create table notes (
  key text collate "C" primary key,
  text text not null
);
