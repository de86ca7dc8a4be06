apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: gusset
resources:
  - deployment.yaml
  - service.yaml
  - ingress.yaml
  - disruption-budget.yaml
images:
  # Add newName, to say where you pushed the image.
  - name: gusset
    newTag: 0.1.0
configMapGenerator:
  # A change here restarts the servers, one at a time. Passwords belong in the Secret named gusset.
  - name: gusset
    literals:
      - GUSSET_URL=https://gusset.example.edu
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://postgres.example.edu:5432/gusset
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
