function answer = coopmac(command, scenario, varargin)
  % Runs a command on a scenario, which is a struct or a file's name. Series come back as columns.
  [source, messages] = deal(tempname, tempname);
  fclose(fopen(messages, 'w'));
  file = fopen(source, 'w', 'n', 'UTF-8');
  tidy = onCleanup(@() delete(source, messages));
  if isstruct(scenario)
    fprintf(file, '%s', encode(scenario, ''));
    scenario = '-';
  end
  fclose(file);
  words = cellfun(@quoted, [{command, scenario, '--json'}, varargin], 'UniformOutput', false);
  [status, output] = system(['coopmac ' strjoin(words, ' ') ' < ' quoted(source) ' 2> ' quoted(messages)]);
  said = strtrim(fileread(messages));
  % Status 1 is an answer too: a check has failed, and the JSON says which.
  if status > 1 || isempty(output), error('coopmac:failed', '%s', said); end
  for found = regexp(said, '^warning: ([^\n]*)', 'tokens', 'lineanchors')
    warning('coopmac:warning', '%s', found{1}{1});
  end
  answer = jsondecode(output);
end

function word = quoted(word)
  if isnumeric(word), word = sprintf('%.17g', word); end
  if ispc, word = ['"' char(word) '"']; else, word = ['''' strrep(char(word), '''', '''\''''') '''']; end
end

function text = encode(value, name)
  % Octave's jsonencode writes 1e-16 as 0, and both languages write a list of one without its brackets.
  isList = numel(value) > 1 || any(strcmp(name, {'users', 'energy', 'data', 'durations', 'values'}));
  if isnumeric(value)
    text = regexprep(sprintf('%.17g,', value), ',$', '');
    if isList, text = ['[' text ']']; end
  elseif iscell(value) || (isstruct(value) && strcmp(name, 'users'))
    if isstruct(value), value = num2cell(value); end
    text = ['[' strjoin(cellfun(@(x) encode(x, ''), value(:)', 'UniformOutput', false), ',') ']'];
  elseif isstruct(value)
    names = fieldnames(value)';
    names = names(~structfun(@isempty, value));
    text = ['{' strjoin(cellfun(@(x) ['"' x '":' encode(value.(x), x)], names, 'UniformOutput', false), ',') '}'];
  else
    text = jsonencode(value);
  end
end
