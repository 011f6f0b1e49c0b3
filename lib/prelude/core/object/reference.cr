class Reference
  def ==(other : self)
    same?(other)
  end

  def ==(other)
    false
  end

  def dup
    __shallow_copy
  end

  def to_s(io : IO) : Nil
    io << __identity_label << ">"
  end

  def inspect(io : IO) : Nil
    io << __identity_label
    {% unless @type.instance_vars.empty? %}
      first_visit = exec_recursive(:inspect) do
        {% for field, index in @type.instance_vars %}
          io << {{ (index == 0 ? " @" : ", @") + field.name.stringify + "=" }}
          @{{ field.name }}.inspect(io)
        {% end %}
      end
      io << " ..." unless first_visit
    {% end %}
    io << ">"
  end

  # `#<Name:0xaddress`, left open for the fields.
  @[Primitive("object.label")]
  def __label(address : UInt64) : String
  end

  def __identity_label : String
    __label(object_id)
  end
end
