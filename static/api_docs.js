const { schema, csrf } = document.getElementById("api").dataset;

SwaggerUIBundle({
  dom_id: "#api",
  url: schema,
  validatorUrl: null, // which would send the schema to another site
  requestInterceptor(request) {
    request.headers["X-CSRFToken"] = csrf;
    return request;
  },
});
