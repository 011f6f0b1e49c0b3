# `p!` and `pp!` print each expression's source beside its value.
{% for printer in ["p", "pp"] %}
  macro {{ printer.id }}!(*expressions)
    \{% printer = {{ printer }}.id %}
    {% verbatim do %}
      {% width = expressions.reduce(0) { |widest, one| one.stringify.size > widest ? one.stringify.size : widest } %}
      {% for expression, index in expressions %}
        ::print({{ expression.stringify + " " * (width - expression.stringify.size) + " # => " }})
        %value{index} = ::{{ printer }}({{ expression }})
      {% end %}
      {% if expressions.size > 1 %}
        { {% for expression, index in expressions %} %value{index}, {% end %} }
      {% end %}
    {% end %}
  end
{% end %}
