def loop(&)
  while true
    yield
  end
end
