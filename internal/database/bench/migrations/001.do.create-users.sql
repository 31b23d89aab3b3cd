-- About the size of a small service's schema.
create table users (
  id uuid primary key,
  name text not null,
  email text not null unique,
  created_at timestamptz not null default now()
);

create table tokens (
  hash bytea primary key,
  user_id uuid not null references users on delete cascade
);

create index on tokens (user_id);
